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
      moot: ['useDarkerStrokeColor', 'shadow', 'axis'],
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
