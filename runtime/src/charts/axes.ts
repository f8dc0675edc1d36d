import { getNiceTickValues } from 'recharts'
import { Base } from '../class/Base'
import type { Configured } from '../class/config'
import { findClass } from '../class/create'
import { builtin } from '../class/define'
import { toList } from '../class/plain'
import { later } from '../components/rendering'
import { Dates } from '../lang/Dates'
import type { Foreign, Options } from '../types'
import { ChartPart } from './ChartPart'

export type Range = [from: number, to: number]

const config = {
  position: 'bottom',
  fields: [] as Foreign,
  title: null as Foreign,
  label: null as Options | null,
  style: null as Options | null,
  grid: false as Foreign,
  hidden: false,
  minimum: NaN as Foreign,
  maximum: NaN as Foreign,
  majorTickSteps: 0,
  adjustByMajorUnit: true,
  renderer: null as Foreign,
  limits: null as Foreign,
  linkedTo: null as Foreign,
  visibleRange: [0, 1] as Range,
  maxZoom: 10000,
  segmenter: null as Segmenter | null,
}

export interface ChartAxis extends Configured<typeof config> {}

export class ChartAxis extends ChartPart {
  static {
    builtin(this, 'Ext.chart.axis.Axis', {
      config,
      values: { isAxis: true },
      moot: ['titleMargin', 'margin', 'minorTickSteps', 'background', 'needHighPrecision', 'labelInSpan', 'depth'],
      differs: 'Always lies along an edge of the plot, whatever `floating` says.',
    })
  }

  declare isCategory?: boolean
  declare isTime?: boolean
  /** The range that the data asks for, and the one in use, which a `rangechange` listener may have altered. */
  declare $wanted?: Range
  declare $range?: Range

  applyFields(fields: Foreign): string[] {
    return toList(fields)
  }

  applyTitle(title: Foreign, old?: Options): Options | null {
    return title === null ? null : { ...old, ...(typeof title === 'object' ? title : { text: title }) }
  }

  applyLabel(label: Options, old?: Options): Options {
    return { ...old, ...label }
  }

  applyStyle(style: Options, old?: Options): Options {
    return { ...old, ...style }
  }

  applySegmenter(given: Foreign): Segmenter | null {
    const cls = findClass(given?.type ?? given, 'segmenter')
    return typeof cls === 'function' ? new cls() : null
  }

  updateVisibleRange(range: Range): void {
    if (!this.isConfiguring) this.fireEvent('visiblerangechange', this, range)
  }

  isSide(): boolean {
    return this.position === 'left' || this.position === 'right'
  }

  getRange(): Range | null {
    return this.$range ?? null
  }

  /** Settles the range for data that spans `low` to `high`. */
  fit(low: number, high: number): Range {
    const [from, to] = this.widen(Number.isFinite(low) ? low : 0, Number.isFinite(high) ? high : 1)
    const [minimum, maximum] = [this.minimum, this.maximum].map(limit => Number(limit ?? NaN))
    const wanted: Range = [Number.isNaN(minimum) ? from : minimum, Number.isNaN(maximum) ? to : maximum]
    if (String(wanted) !== String(this.$wanted)) {
      const old = this.$range
      const range: Range = (this.$range = [...wanted])
      this.$wanted = wanted
      later(() => {
        this.fireEvent('rangechange', this, range, old)
        if (String(range) !== String(wanted)) this.chart.redraw()
      })
    }
    return this.$range!
  }

  widen(low: number, high: number): Range {
    const ticks = this.adjustByMajorUnit ? niceTicks(this, low, high === low ? low + 1 : high) : [low, high]
    return [ticks.findLast(tick => tick <= low) ?? low, ticks.find(tick => tick >= high && tick > low) ?? high]
  }

  /** The part of the range that is in view. */
  visiblePart([from, to]: Range): Range {
    return this.visibleRange.map(share => from + (to - from) * share) as Range
  }

  ticksFor([from, to]: Range): number[] {
    const steps = this.majorTickSteps
    if (steps) return evenTicks(from, to, steps)
    return niceTicks(this, from, to).filter(tick => tick >= from && tick <= to)
  }

  formatLabel(value: Foreign): string {
    return typeof value === 'number'
      ? String(Number(Math.abs(value) < 1 ? value.toPrecision(4) : value.toFixed(3)))
      : String(value ?? '')
  }

  labelFor(value: Foreign): string {
    const context = { renderer: (given: unknown) => this.formatLabel(given) }
    return this.renderer ? String(this.render(this.renderer, [this, value, context]) ?? '') : this.formatLabel(value)
  }
}

/** A subclass chooses the distance between the ticks of a numeric axis. */
export class Segmenter extends Base {
  static {
    builtin(this, 'Ext.chart.axis.segmenter.Numeric', { alias: 'segmenter.numeric' })
  }

  preferredStep?(min: number, estimate: number): { step: number; unit: { scale: number } }
}

function evenTicks(from: number, to: number, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, step) => from + ((to - from) * step) / steps)
}

function niceTicks({ segmenter }: ChartAxis, from: number, to: number): number[] {
  const preferred = to > from && segmenter?.preferredStep?.(from, (to - from) / 8)
  if (!preferred) return getNiceTickValues([from, to], 9, true, 'snap125')
  const step = preferred.step * preferred.unit.scale
  const first = Math.floor(from / step)
  return Array.from({ length: Math.ceil(to / step) - first + 1 }, (_, index) => (first + index) * step)
}

export class NumericAxis extends ChartAxis {
  static {
    builtin(this, 'Ext.chart.axis.Numeric', {
      alternateClassName: 'Ext.chart.axis.Numeric3D',
      alias: ['axis.numeric', 'axis.radial', 'axis.numeric3d'],
    })
  }
}

export class CategoryAxis extends ChartAxis {
  static {
    builtin(this, 'Ext.chart.axis.Category', {
      alternateClassName: 'Ext.chart.axis.Category3D',
      alias: ['axis.category', 'axis.category3d'],
      values: { isCategory: true },
    })
  }
}

const time = { dateFormat: null as string | null, fromDate: null as Date | null, toDate: null as Date | null }

export interface TimeAxis extends Configured<typeof time> {}

export class TimeAxis extends NumericAxis {
  static {
    builtin(this, 'Ext.chart.axis.Time', {
      alternateClassName: 'Ext.chart.axis.Time3D',
      alias: ['axis.time', 'axis.time3d'],
      config: time,
      values: { isTime: true },
      moot: ['calculateByLabelSize'],
    })
  }

  updateFromDate(date: Date): void {
    this.setMinimum(Number(date))
  }

  updateToDate(date: Date): void {
    this.setMaximum(Number(date))
  }

  widen(low: number, high: number): Range {
    return [low, high]
  }

  ticksFor([from, to]: Range): number[] {
    return [...new Set(evenTicks(from, to, this.majorTickSteps || 10))]
  }

  formatLabel(value: Foreign): string {
    const [from, to] = this.visiblePart(this.$range ?? [0, Infinity])
    const hours = (to - from) / 3_600_000
    return Dates.format(
      new Date(value),
      this.dateFormat ?? (hours < 0.2 ? 'H:i:s' : hours < 24 ? 'H:i' : hours < 240 ? 'm-d H:i' : 'Y-m-d'),
    )
  }
}
