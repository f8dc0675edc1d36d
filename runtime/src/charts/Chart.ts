import type { ComponentType } from 'react'
import { callback } from '../class/callback'
import type { Configured } from '../class/config'
import { createTyped, findClass, widget } from '../class/create'
import { builtin } from '../class/define'
import { reportGap } from '../class/gap'
import type { Destroyable } from '../class/Observable'
import { toList } from '../class/plain'
import { ComponentPlugin } from '../class/Plugin'
import { replacing } from '../components/configs'
import { lookupStore } from '../data/storeManager'
import { DomEvent } from '../dom/DomEvent'
import { Arrays } from '../lang/Arrays'
import { destroy } from '../lang/core'
import { FloatingWindow } from '../overlays/FloatingWindow'
import type { Foreign, Options } from '../types'
import { CategoryAxis, type ChartAxis, NumericAxis, type Range } from './axes'
import { CartesianPlot } from './cartesian/CartesianPlot'
import { ChartLegend } from './ChartLegend'
import { ChartView } from './ChartView'
import { DrawContainer } from './draw/DrawContainer'
import type { ChartInteraction } from './interactions/ChartInteraction'
import { PolarPlot } from './polar/PolarPlot'
import { type ChartItem, ChartSeries } from './ChartSeries'
import { createTheme } from './themes'

export interface PlotProps {
  chart: AbstractChart
  width: number
  height: number
}

const config = {
  store: replacing(),
  series: replacing() as ChartSeries[],
  axes: replacing() as ChartAxis[],
  interactions: replacing() as ChartInteraction[],
  captions: null as Options | null,
  legend: null as Foreign,
  theme: 'default' as Foreign,
  colors: null as string[] | null,
  background: null as Foreign,
  insetPadding: replacing(10),
  innerPadding: replacing(0),
  highlightItem: null as ChartItem | null,
  animation: true as Foreign,
}

const ITEM_EVENTS = ['mouseover', 'mouseout', 'mousedown', 'mouseup', 'click', 'tap', 'dblclick'].map(
  name => `item${name}`,
)

export interface AbstractChart extends Configured<typeof config> {}

/** A panel whose body plots the records of a store. */
export class AbstractChart extends DrawContainer {
  static {
    builtin(this, 'Ext.chart.AbstractChart', {
      config,
      values: {
        $content: ChartView,
        isChart: true,
        defaultBindProperty: 'store',
        $spriteSurface: 'chart',
        flipXY: false,
      },
      moot: ['animate', 'shadow'],
      differs: 'Is drawn by Recharts, without animation. 3D series are flat.',
    })
  }

  declare flipXY: boolean
  declare $plotView: ComponentType<PlotProps>
  /** Where the series lie within the body, as of the last render. */
  declare $plot: { x: number; y: number; width: number; height: number }
  declare $valueRanges: Map<ChartSeries, Range>
  declare $implicitAxes: Record<string, ChartAxis>
  declare $storeListeners?: Destroyable[]
  /** Stays set when an application takes the legend over and clears `legend`. */
  declare $legend?: ChartLegend | null
  declare $tip?: Options | null

  initComponent(): void {
    Object.assign(this, { $valueRanges: new Map(), $implicitAxes: {} })
    this.store = this.applyStore(this.store)
    this.theme = this.applyTheme(this.theme)
    this.axes = this.applyAxes(this.axes)
    this.series = this.applySeries(this.series)
    this.interactions = this.applyInteractions(this.interactions)
    this.legend = this.applyLegend(this.legend)
    this.watchStores()
    super.initComponent()
  }

  applyStore(store: Foreign): Foreign {
    return lookupStore(store) ?? null
  }

  updateStore(store: Foreign, old: Foreign): void {
    this.watchStores()
    if (old?.autoDestroy) old.destroy()
    this.fireEvent('storechange', this, store, old)
  }

  bindStore(store: Foreign): void {
    this.setStore(store)
  }

  watchStores(): void {
    const redraw = (): void => this.redraw()
    const stores = new Set([this.store, ...this.series.map(series => series.store)].filter(Boolean))
    destroy(this.$storeListeners)
    this.$storeListeners = [...stores].map(store =>
      this.mon(store, {
        datachanged: redraw,
        refresh: redraw,
        update: redraw,
        add: redraw,
        remove: redraw,
        clear: redraw,
      }),
    )
  }

  applyLegend(given: Foreign): ChartLegend | null {
    if (given !== this.$legend) this.$legend?.destroy()
    const legend = given && (given.isComponent ? given : new ChartLegend({ ...given }))
    return (this.$legend = legend ? Object.assign(legend, { chart: this }) : null)
  }

  redraw(): void {
    super.redraw()
    this.$legend?.redraw()
  }

  doDestroy(): void {
    destroy(this.$legend, this.interactions, this.series, this.axes, Object.values(this.$implicitAxes))
    if (this.store?.autoDestroy) this.store.destroy()
    super.doDestroy()
  }

  applyTheme(theme: Foreign): Foreign {
    return createTheme(theme ?? 'default')
  }

  palette(): string[] {
    return this.colors ?? this.theme.getColors()
  }

  applyAxes(axes: Foreign): ChartAxis[] {
    return toList(axes).map(axis => createPart(this, 'axis', axis, NumericAxis))
  }

  getAxis(id: Foreign): ChartAxis {
    return id?.isAxis ? id : (this.axes.find(axis => axis.id === id) ?? this.axes[id])
  }

  /** The unseen axis of a direction for which the chart has none. */
  implicitAxis(direction: 'x' | 'y'): ChartAxis {
    const position = (direction === 'y') === this.flipXY ? 'bottom' : 'left'
    const cls = direction === 'x' ? CategoryAxis : NumericAxis
    return (this.$implicitAxes[direction] ??= new cls({
      chart: this,
      hidden: true,
      position,
      adjustByMajorUnit: false,
    }))
  }

  applySeries(given: Foreign): ChartSeries[] {
    return toList(given).map(series => {
      if (series.isSeries || series.xclass || findClass(series.type, 'series'))
        return createPart(this, 'series', series)
      reportGap(`series.${series.type} was not converted`)
      return new ChartSeries({ ...series, chart: this })
    })
  }

  updateSeries(series: ChartSeries[], old?: ChartSeries[]): void {
    for (const gone of Arrays.difference(old ?? [], series)) {
      this.$valueRanges.delete(gone)
      gone.destroy()
    }
    this.watchStores()
  }

  addSeries(series: Foreign): void {
    this.setSeries([...this.series, ...toList(series)])
  }

  removeSeries(given: Foreign): void {
    const gone = toList(given)
    this.setSeries(this.series.filter(series => !gone.includes(series) && !gone.includes(series.id)))
  }

  applyInteractions(given: Foreign): ChartInteraction[] {
    return toList(given).map(interaction => createPart(this, 'interaction', interaction))
  }

  getInteraction(type: string): ChartInteraction | undefined {
    return this.interactions.find(interaction => interaction.type === type)
  }

  getRefItems(deep?: boolean): Foreign[] {
    return [...super.getRefItems(deep), ...toList(this.interactions).filter(each => each.isInstance)]
  }

  /** Reads a padding in any of its forms: a number, a CSS shorthand, or an object. */
  paddingOf(name: 'insetPadding' | 'innerPadding'): Record<'top' | 'right' | 'bottom' | 'left', number> {
    const given = this[name] ?? 0
    if (typeof given === 'object') return { top: 0, right: 0, bottom: 0, left: 0, ...given }
    const [top, right = top, bottom = top, left = right] = String(given).trim().split(/\s+/).map(parseFloat)
    return { top, right, bottom, left }
  }

  highlightsItemsOf(series: ChartSeries): boolean {
    const byInteraction = this.getInteraction('itemhighlight') ?? this.getInteraction('itemedit')
    return Boolean(series.highlight || series.highlightCfg || byInteraction)
  }

  /** Whether anything follows the pointer over the items of `series`. */
  watchesItemsOf(series: ChartSeries): boolean {
    const isHeard = ITEM_EVENTS.some(event => series.hasListener(event) || this.hasListener(event))
    const isPluggedIn = this.findPlugin('chartitemevents')
    return Boolean(isHeard || isPluggedIn || series.tooltip || series.tips) || this.highlightsItemsOf(series)
  }

  onItemEvent(name: string, item: ChartItem, native: Event): void {
    const { series, record } = item
    const event = new DomEvent(native)
    const tooltip = series.tooltip ?? series.tips
    if (name === 'mouseover' || name === 'mouseout') {
      const isOver = name === 'mouseover'
      if (this.highlightsItemsOf(series)) this.setHighlightItem(isOver ? item : null)
      if (tooltip)
        this.showTip(isOver ? tip => callback(tooltip.renderer, tooltip.scope, [tip, record, item], 0, series) : null)
    }
    for (const type of name === 'click' ? ['itemclick', 'itemtap'] : [`item${name}`]) {
      series.fireEvent(type, series, item, event)
      this.fireEvent(type, this, item, event)
    }
  }

  updateHighlightItem(item: ChartItem | null, old: ChartItem | null): void {
    if (item) this.fireEvent('itemhighlight', this, item, old)
    this.fireEvent('itemhighlightchange', this, item, old)
  }

  /** Shows the tooltip that `fill` writes, or with null hides it. */
  showTip(fill: ((tip: Options) => void) | null): void {
    const tip: Options = {}
    const setHtml = (html: unknown): unknown => (tip.html = html)
    fill?.(Object.assign(tip, { setHtml, update: setHtml, setTitle: (title: unknown) => (tip.title = title) }))
    this.$tip = fill && tip
    this.redraw()
  }

  performLayout(): void {
    this.redraw()
  }

  // Nothing is animated, so there is nothing to suspend.
  suspendAnimation(): void {}

  resumeAnimation(): void {}

  preview(): void {
    const html = Object.assign(new Image(), { src: this.getImage().data, alt: '' }).outerHTML
    widget(FloatingWindow, { title: 'Chart Preview', modal: true, closable: true, html }).show()
  }
}

function createPart(chart: AbstractChart, family: string, given: Foreign, defaultType?: Foreign): Foreign {
  return Object.assign(createTyped(family, given, defaultType, { chart }), { chart })
}

export class CartesianChart extends AbstractChart {
  static {
    builtin(this, 'Ext.chart.CartesianChart', {
      alternateClassName: 'Ext.chart.Chart',
      xtype: ['cartesian', 'chart'],
      config: { flipXY: false },
      values: { $plotView: CartesianPlot, isCartesian: true },
    })
  }
}

export class PolarChart extends AbstractChart {
  static {
    builtin(this, 'Ext.chart.PolarChart', { xtype: 'polar', values: { $plotView: PolarPlot, isPolar: true } })
  }

  /** As of the last render. */
  getRadius(): number {
    const { width = 0, height = 0 } = this.$plot ?? {}
    return Math.max(0, Math.min(width, height) / 2 - this.paddingOf('innerPadding').top)
  }
}

/** Charts fire their item events with or without this plugin. */
export class ChartItemEvents extends ComponentPlugin {
  static {
    builtin(this, 'Ext.chart.plugin.ItemEvents', { alias: 'plugin.chartitemevents', moot: ['moveEvents'] })
  }
}
