import type { ReactNode } from 'react'
import { CartesianGrid, ComposedChart, ReferenceLine, usePlotArea, XAxis, YAxis, ZIndexLayer } from 'recharts'
import { toList } from '../../class/plain'
import type { Foreign, Options } from '../../types'
import type { ChartAxis } from '../axes'
import type { AbstractChart, PlotProps } from '../Chart'
import { degreesOf, fontOf, paintOf } from '../draw/paint'
import { SurfaceView } from '../draw/SpriteView'
import type { ChartSeries } from '../series'
import { ColumnView } from './ColumnView'
import { isAlongX, type Row, type Table, tabulate } from './table'

const LINE_COLOR = '#d3d8de'
const TEXT_COLOR = '#5f6b7c'

export function CartesianPlot({ chart, width, height }: PlotProps): ReactNode {
  const table = tabulate(chart)
  const axes = [...new Set([...chart.axes, table.xAxis, ...table.columns.map(column => column.axis)])]
  // Recharts sets all bars of an axis side by side. Ext lays series over each other, so later ones get unseen twins.
  const overlaid = chart.series.filter(series => series.kind === 'bar').slice(1)
  const idsOf = (valueAxis: ChartAxis, series?: ChartSeries): Options => {
    const twin = overlaid.indexOf(series!)
    const [x, y] = [twin < 0 ? axes.indexOf(table.xAxis) : axes.length + twin, axes.indexOf(valueAxis)]
    return chart.flipXY ? { xAxisId: y, yAxisId: x } : { xAxisId: x, yAxisId: y }
  }
  const anyValueAxis = axes.find(axis => !isAlongX(axis))
  const crossing = (axis: ChartAxis): Options => idsOf(isAlongX(axis) ? (anyValueAxis ?? axis) : axis)
  for (const { series, axis } of table.columns)
    chart.$valueRanges.set(series, axis.visiblePart(table.ranges.get(axis)!))

  return (
    <ComposedChart
      width={width}
      height={height}
      data={table.rows}
      margin={chart.paddingOf('insetPadding')}
      layout={chart.flipXY ? 'vertical' : 'horizontal'}
      stackOffset="sign"
      barGap={0}
      accessibilityLayer={false}
    >
      {axes.map((axis, id) => axis.grid && <GridView key={id} axis={axis} ids={crossing(axis)} />)}
      {axes.map((axis, id) => (
        <AxisView key={id} id={id} axis={axis} table={table} />
      ))}
      {overlaid.map((_, twin) => (
        <AxisView key={twin} id={axes.length + twin} axis={table.xAxis} table={table} isTwin />
      ))}
      {table.columns.map(column => (
        <ColumnView key={column.key} column={column} ids={idsOf(column.axis, column.series)} />
      ))}
      {axes.flatMap((axis, id) =>
        toList(axis.limits).map(({ value, line = {} }, index) => (
          <ReferenceLine
            key={`${id} ${index}`}
            {...crossing(axis)}
            {...{ [axis.isSide() ? 'y' : 'x']: Number.isFinite(value) ? value : undefined }}
            stroke={TEXT_COLOR}
            {...paintOf(line)}
            label={line.title && { value: line.title.text, position: 'insideBottomLeft', style: fontOf(line.title) }}
          />
        )),
      )}
      <SeriesSurface chart={chart} />
    </ComposedChart>
  )
}

function GridView({ axis, ids }: { axis: ChartAxis; ids: Options }): ReactNode {
  const { odd, even } = axis.grid
  const stripes = (odd || even) && [even, odd].map(stripe => paintOf(stripe ?? {}).fill ?? 'none')
  const lines = axis.isSide()
    ? { vertical: false, horizontalFill: stripes }
    : { horizontal: false, verticalFill: stripes }
  return (
    <CartesianGrid
      {...ids}
      {...lines}
      stroke={paintOf(axis.grid).stroke ?? LINE_COLOR}
      fillOpacity={(odd ?? even)?.opacity}
    />
  )
}

interface AxisProps {
  id: number
  axis: ChartAxis
  table: Table
  isTwin?: boolean
}

function AxisView({ id, axis, table, isTwin }: AxisProps): ReactNode {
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
    tick: { fill: paintOf(label).fill ?? TEXT_COLOR, style: fontOf(label) },
    ...(angle && { angle, textAnchor: angle < 0 || axis.isSide() ? 'end' : 'start' }),
    label: title?.text && {
      value: title.text,
      position: `inside${axis.position[0].toUpperCase()}${axis.position.slice(1)}`,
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

/** What renderers draw lies over the series, with y running up from the plot's bottom edge as in Ext. */
function SeriesSurface({ chart }: { chart: AbstractChart }): ReactNode {
  const plot = usePlotArea()
  if (!plot) return null
  chart.$plot = plot
  return (
    <ZIndexLayer zIndex={3000}>
      <g transform={`translate(${plot.x},${plot.y + plot.height}) scale(1,-1)`} pointerEvents="none">
        <SurfaceView surface={chart.getSurface('series')} />
      </g>
    </ZIndexLayer>
  )
}
