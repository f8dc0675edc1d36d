import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { toList } from '../class/plain'
import type { Model } from '../data/Model'
import { lookupStore } from '../data/storeManager'
import type { Foreign, Options } from '../types'
import { ChartPart } from './ChartPart'

/** One bar, point or slice, in the form that events and renderers get it. */
export interface ChartItem {
  series: ChartSeries
  record: Model
  /** The record's position in the store. */
  index: number
  field: string
  /** The position of `field` among the series' fields. */
  part: number
}

export interface LegendEntry {
  title: string
  color: string
  isHidden: boolean
  toggle(): void
}

const config = {
  store: null as Foreign,
  xField: null as Foreign,
  yField: null as Foreign,
  xAxis: null as Foreign,
  yAxis: null as Foreign,
  title: null as Foreign,
  colors: null as string[] | null,
  style: {} as Options,
  subStyle: {} as Options,
  marker: null as Foreign,
  showMarkers: true,
  label: null as Options | null,
  tooltip: null as Options | null,
  renderer: null as Foreign,
  highlight: false as Foreign,
  highlightCfg: null as Options | null,
  hidden: false as Foreign,
  showInLegend: true,
}

export interface ChartSeries extends Configured<typeof config> {}

/** The plots draw each series by its `kind`. */
export class ChartSeries extends ChartPart {
  static {
    builtin(this, 'Ext.chart.series.Series', {
      alternateClassName: ['Ext.chart.series.Cartesian', 'Ext.chart.series.Polar'],
      config,
      values: { isSeries: true, tips: null },
      moot: ['useDarkerStrokeColor', 'selectionTolerance', 'shadow', 'axis', 'aggregator'],
    })
  }

  declare kind: string
  declare tips: Options | null
  declare stacked?: boolean
  declare fullStack?: boolean
  declare fullStackTotal: number

  applyStore(store: Foreign): Foreign {
    return lookupStore(store) ?? null
  }

  applyStyle(style: Options, old?: Options): Options {
    return { ...old, ...style }
  }

  updateStore(): void {
    if (!this.isConfiguring) this.chart.watchStores()
  }

  getStore(): Foreign {
    return this.store ?? this.chart?.getStore()
  }

  records(): Model[] {
    return this.getStore()?.getRange() ?? []
  }

  /** The fields that give the values. Each makes one part of the series. */
  valueFields(): string[] {
    return toList(this.yField)
  }

  colorCount(): number {
    return this.valueFields().length
  }

  isPartHidden(part: number): boolean {
    return Boolean(Array.isArray(this.hidden) ? this.hidden[part] : this.hidden)
  }

  setHiddenByIndex(part: number, hidden: boolean): void {
    const parts = Array.from({ length: this.colorCount() }, (_, each) => this.isPartHidden(each))
    this.setHidden(Object.assign(parts, { [part]: hidden }))
  }

  colorOf(part: number): string {
    if (this.colors?.length) return this.colors[part % this.colors.length]
    const { series } = this.chart
    const before = series.slice(0, series.indexOf(this)).reduce((sum, each) => sum + each.colorCount(), 0)
    const palette = this.chart.palette()
    return palette[(before + part) % palette.length]
  }

  /** The sprite attributes of one part. */
  styleOf(part: number): Options {
    const own = Object.entries(this.subStyle ?? {}).map(([name, value]) => [
      name,
      Array.isArray(value) ? value[part % value.length] : value,
    ])
    const color = this.colorOf(part)
    return {
      fillStyle: color,
      strokeStyle: color,
      ...withLongNames(this.style),
      ...withLongNames(Object.fromEntries(own)),
    }
  }

  /** The attributes of one item, after the renderer and the highlight have had their say. */
  attributesOf(item: ChartItem, base: Options): Options {
    const attributes = withLongNames(base)
    const renderer = this.renderer ?? this.style?.renderer
    const changes = renderer && this.render(renderer, this.rendererArguments(item, attributes))
    const shown = { ...withLongNames(attributes), ...withLongNames(changes) }
    const lit = this.chart.highlightItem
    const isLit = lit?.series === this && lit.index === item.index && (lit.field ?? item.field) === item.field
    if (!isLit || !(this.highlight || this.highlightCfg)) return shown
    const given = { ...this.highlightCfg, ...(this.highlight === true ? {} : this.highlight) }
    return { ...shown, ...(Object.keys(given).length ? withLongNames(given) : { fillOpacity: 0.7 }) }
  }

  rendererArguments({ field, index }: ChartItem, attributes: Options): unknown[] {
    const surface = this.getSurface()
    const sprite = { attr: attributes, getSurface: () => surface, getParent: () => surface, getField: () => field }
    return [sprite, attributes, { store: this.getStore(), field, series: this }, index]
  }

  /** The attributes of an item's label, with its `text`, or null if it has none. */
  labelOf(item: ChartItem): Options | null {
    const { field, renderer, display, ...style } = this.label ?? {}
    const name = Array.isArray(field) ? field[item.part] : field
    if (!name || display === 'none') return null
    const text = item.record.get(name)
    const result = renderer && this.render(renderer, [text, ...this.rendererArguments(item, { ...style, text })])
    const label = {
      ...style,
      display,
      text,
      ...(typeof result === 'object' ? result : result === undefined ? {} : { text: result }),
    }
    return label.hidden ? null : label
  }

  legendEntries(): LegendEntry[] {
    return this.valueFields().map((field, part) => this.legendEntry(toList(this.title)[part] ?? field, part))
  }

  legendEntry(title: string, part: number): LegendEntry {
    const { fillStyle, strokeStyle } = this.styleOf(part)
    const isHidden = this.isPartHidden(part)
    const color = this.kind === 'line' || fillStyle === 'none' ? strokeStyle : fillStyle
    return { title, color, isHidden, toggle: () => this.setHiddenByIndex(part, !isHidden) }
  }

  getItemByIndex(index: number): ChartItem | null {
    const record = this.records()[index]
    return record ? { series: this, record, index, field: this.valueFields()[0], part: 0 } : null
  }

  getSurface(): Foreign {
    return this.chart.getSurface('series')
  }
}

/** Sprites take `fill` and `stroke` for `fillStyle` and `strokeStyle`. */
function withLongNames(attributes?: Options | null): Options {
  const { fill, stroke, ...rest } = attributes ?? {}
  return { ...rest, ...(fill && { fillStyle: fill }), ...(stroke && { strokeStyle: stroke }) }
}

const stacking = { stacked: true, fullStack: false, fullStackTotal: 100 }

export class BarSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.Bar', {
      alternateClassName: ['Ext.chart.series.Bar3D', 'Ext.chart.series.Column'],
      alias: ['series.bar', 'series.bar3d', 'series.column'],
      config: stacking,
      values: { kind: 'bar' },
      differs: '3D bars are drawn flat.',
    })
  }
}

export class AreaSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.Area', { alias: 'series.area', config: stacking, values: { kind: 'area' } })
  }
}

export class LineSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.Line', {
      alias: 'series.line',
      config: { smooth: false, step: false, fill: false, curve: null, nullStyle: 'gap' },
      values: { kind: 'line' },
      differs: 'A `renderer` styles the markers, not the segments between them.',
    })
  }
}

export class ScatterSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.Scatter', {
      alias: 'series.scatter',
      config: { marker: {} },
      values: { kind: 'scatter' },
    })
  }
}

export class CandlestickSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.CandleStick', {
      alias: 'series.candlestick',
      config: { openField: null, highField: null, lowField: null, closeField: null, showInLegend: false },
      values: { kind: 'candlestick' },
    })
  }

  valueFields(): string[] {
    const { lowField, highField } = this as Options
    return [lowField, highField]
  }
}

const round = { angleField: null as string | null, donut: 0, rotation: 0, radiusFactor: 100, totalAngle: Math.PI * 2 }

export interface PieSeries extends Configured<typeof round> {}

export class PieSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.Pie', {
      alternateClassName: ['Ext.chart.series.Pie3D', 'Ext.chart.series.sprite.PieSlice'],
      alias: ['series.pie', 'series.pie3d'],
      config: {
        ...round,
        field: null,
        radiusField: null,
        lengthField: null,
        clockwise: true,
        thickness: 0,
        distortion: 0,
      },
      values: { kind: 'pie' },
      differs: '3D pies are drawn flat, so `thickness` and `distortion` have no effect.',
    })
  }

  declare field: string | null
  declare radiusField: string | null
  declare lengthField: string | null
  declare clockwise: boolean

  valueFields(): string[] {
    return toList(this.angleField ?? this.field ?? this.xField)
  }

  colorCount(): number {
    return this.records().length
  }

  legendEntries(): LegendEntry[] {
    const field = this.label?.field
    return this.records().map((record, index) => this.legendEntry(field ? record.get(field) : index, index))
  }
}

export class RadarSeries extends ChartSeries {
  static {
    builtin(this, 'Ext.chart.series.Radar', {
      alias: 'series.radar',
      config: { angleField: null, radiusField: null, rotation: 0 },
      values: { kind: 'radar' },
    })
  }

  valueFields(): string[] {
    return toList((this as Options).radiusField ?? this.yField)
  }
}

const gauge = { value: null as number | null, minimum: 0, maximum: 100, needle: false, needleLength: 90 }

export interface GaugeSeries extends Configured<typeof gauge> {}

export class GaugeSeries extends PieSeries {
  static {
    builtin(this, 'Ext.chart.series.Gauge', {
      alias: 'series.gauge',
      config: { ...gauge, sectors: null, donut: 30, totalAngle: Math.PI / 2, showInLegend: false },
      values: { kind: 'gauge' },
      moot: ['needleWidth', 'wholeDisk'],
    })
  }

  declare sectors: Foreign[] | null

  colorCount(): number {
    return 2
  }
}
