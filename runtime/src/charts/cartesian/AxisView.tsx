import type { ReactNode } from 'react'
import { XAxis, YAxis } from 'recharts'
import { upperFirst } from '../../class/plain'
import type { Foreign, Options } from '../../types'
import type { ChartAxis } from '../axes'
import { degreesOf, fontOf, paintOf, TEXT_COLOR, tickStyleOf } from '../draw/paint'
import { isAlongX, type Row, type Table } from './table'

interface AxisProps {
  id: number
  axis: ChartAxis
  table: Table
  isTwin?: boolean
}

export function AxisView({ id, axis, table, isTwin }: AxisProps): ReactNode {
  const label = axis.label ?? {}
  const angle = degreesOf(label)
  const { title } = axis
  const inner = axis.chart.paddingOf('innerPadding')
  const props: Foreign = {
    ...scaleOf(axis, table),
    orientation: axis.position,
    hide: axis.hidden || isTwin,
    stroke: paintOf(axis.style ?? {}).stroke ?? TEXT_COLOR,
    axisLine: axis.style?.axisLine !== false,
    tickLine: axis.style?.majorTicks !== false,
    tick: tickStyleOf(label),
    ...(angle && { angle, textAnchor: angle < 0 || axis.isSide() ? 'end' : 'start' }),
    label: title?.text && {
      value: title.text,
      position: `inside${upperFirst(axis.position)}`,
      offset: axis.isSide() ? 8 : 0,
      angle: { left: -90, right: 90 }[axis.position] ?? 0,
      fill: paintOf(title).fill ?? TEXT_COLOR,
      style: { ...fontOf({ fontSize: 14, ...title }), textAnchor: 'middle' },
    },
  }
  if (axis.isSide()) {
    // Recharts lists categories from the top, and Ext from the bottom.
    const reversed = isAlongX(axis)
    return (
      <YAxis
        yAxisId={id}
        width="auto"
        reversed={reversed}
        padding={{ top: inner.top, bottom: inner.bottom }}
        {...props}
      />
    )
  }
  const longest = angle
    ? Math.max(
        0,
        ...(props.ticks ?? table.rows.map(row => row.position)).map((tick: number) => props.tickFormatter(tick).length),
      )
    : 0
  const height = 24 + longest * 6 * Math.abs(Math.sin((angle * Math.PI) / 180)) + (title?.text ? 24 : 0)
  return <XAxis xAxisId={id} height={height} padding={{ left: inner.left, right: inner.right }} {...props} />
}

function scaleOf(axis: ChartAxis, { rows, columns, ranges }: Table): Options {
  const hasBars = columns.some(({ series }) => series.kind === 'bar')
  if (axis.isCategory) {
    const byPosition = new Map(rows.map(row => [row.position, axis.labelFor(row.x)]))
    const tickFormatter = (position: number): string => byPosition.get(position) ?? ''
    return { type: 'category', dataKey: 'position', scale: hasBars ? 'band' : 'point', tickFormatter, minTickGap: 2 }
  }
  const domain = axis.visiblePart(ranges.get(axis)!)
  const spacing = isAlongX(axis) && hasBars && rows.length > 1 ? (rows[1].x - rows[0].x) / 2 : 0
  return {
    type: 'number',
    dataKey: isAlongX(axis) ? (row: Row) => row.x : undefined,
    domain: [domain[0] - spacing, domain[1] + spacing],
    ticks: axis.ticksFor(domain),
    allowDataOverflow: true,
    ...(axis.isTime && { interval: 'equidistantPreserveStart' }),
    tickFormatter: (value: number) => axis.labelFor(value),
  }
}
