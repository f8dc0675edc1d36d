// Lays the records of all series out as the one table that Recharts plots, and finds the ranges of the axes.
import type { Foreign, Options } from '../../types'
import type { ChartAxis, Range } from '../axes'
import type { AbstractChart } from '../Chart'
import type { ChartItem, ChartSeries } from '../ChartSeries'
import { boundsOf, toNumber } from '../values'

/** A row has a value and an item under the key of each column. */
export interface Row {
  x: Foreign
  /** The row's place on a category axis. */
  position: number
  values: Record<string, number | null>
  items: Record<string, ChartItem>
}

export interface Column {
  key: string
  series: ChartSeries
  part: number
  axis: ChartAxis
}

export interface Table {
  rows: Row[]
  columns: Column[]
  xAxis: ChartAxis
  ranges: Map<ChartAxis, Range>
}

export function tabulate(chart: AbstractChart): Table {
  const drawn = chart.series.filter(series => series.kind)
  const xAxis = axisFor(chart, drawn[0], 'x')
  const columns = drawn.flatMap((series, number) =>
    series
      .valueFields()
      .map((_, part) => ({ key: `${number}-${part}`, series, part, axis: axisFor(chart, series, 'y') }))
      .filter(({ part }) => !series.isPartHidden(part)),
  )
  const rows = collectRows(drawn, columns, xAxis)
  const ranges = new Map<ChartAxis, Range>()
  for (const axis of new Set(columns.map(column => column.axis))) {
    const own = columns.filter(column => column.axis === axis)
    ranges.set(axis, axis.fit(...extent(rows, own)))
  }
  if (!xAxis.isCategory) ranges.set(xAxis, xAxis.fit(...boundsOf(rows.map(row => row.x))))
  for (const axis of chart.axes.filter(each => !ranges.has(each) && !each.isCategory)) {
    const master = axis.linkedTo === null ? undefined : ranges.get(chart.getAxis(axis.linkedTo))
    const values = chart
      .getStore()
      ?.getRange()
      .flatMap((record: Options) => axis.fields.map((name: string) => record.get(name)))
    ranges.set(axis, master ?? axis.fit(...boundsOf(values ?? [])))
  }
  if (!xAxis.isCategory) return { rows, columns, xAxis, ranges }
  const [from, to] = xAxis.visiblePart([0, rows.length])
  return { rows: rows.slice(Math.floor(from), Math.ceil(to)), columns, xAxis, ranges }
}

/** Whether an axis runs along the direction of the series' `xField`. */
export function isAlongX(axis: ChartAxis): boolean {
  return axis.isSide() === axis.chart.flipXY
}

function axisFor(chart: AbstractChart, series: ChartSeries | undefined, direction: 'x' | 'y'): ChartAxis {
  const named = series?.[`${direction}Axis`] ?? null
  if (named !== null) return chart.getAxis(named)
  const fields = direction === 'x' ? [series?.xField] : series!.valueFields()
  const candidates = chart.axes.filter(axis => isAlongX(axis) === (direction === 'x'))
  const listing = candidates.find(axis => fields.some(field => axis.fields.includes(field)))
  return listing ?? candidates.find(axis => !axis.fields.length) ?? candidates[0] ?? chart.implicitAxis(direction)
}

function collectRows(drawn: ChartSeries[], columns: Column[], xAxis: ChartAxis): Row[] {
  const rows = new Map<string, Row>()
  for (const series of drawn) {
    const own = columns.filter(column => column.series === series)
    const fields = series.valueFields()
    const seen = new Map<string, number>()
    series.records().forEach((record, index) => {
      const given = record.get(series.xField)
      const x = xAxis.isCategory ? given : (toNumber(given) ?? (typeof given === 'string' ? Date.parse(given) : NaN))
      // Series share a row where they have the same x, but one series may have an x twice.
      const repeat = (seen.get(String(x)) ?? 0) + 1
      const key = `${repeat} ${x}`
      seen.set(String(x), repeat)
      if (!rows.has(key)) rows.set(key, { x: Number.isNaN(x) ? index : x, position: rows.size, values: {}, items: {} })
      const row = rows.get(key)!
      const values = own.map(({ part }) => toNumber(record.get(fields[part])))
      const total =
        series.stacked && series.fullStack ? values.reduce((sum: number, value) => sum + Math.abs(value ?? 0), 0) : 0
      own.forEach(({ key: column, part }, at) => {
        row.values[column] = total ? (values[at]! / total) * series.fullStackTotal : values[at]
        row.items[column] = { series, record, index, field: fields[part], part }
      })
    })
  }
  return [...rows.values()]
}

/** The lowest and highest point that columns reach. Bars and areas stand on zero, and may be stacked. */
function extent(rows: Row[], columns: Column[]): Range {
  const reached: (number | null)[] = []
  for (const series of new Set(columns.map(column => column.series))) {
    const keys = columns.filter(column => column.series === series).map(column => column.key)
    if (series.kind === 'bar' || series.kind === 'area') reached.push(0)
    for (const row of rows) {
      const values = keys.map(key => row.values[key])
      const sumOf = (sign: number): number =>
        values.reduce((sum: number, value) => sum + (value! * sign > 0 ? value! : 0), 0)
      reached.push(...(series.stacked ? [sumOf(1), sumOf(-1)].map(sum => Number(sum.toPrecision(12))) : values))
    }
  }
  return boundsOf(reached)
}
