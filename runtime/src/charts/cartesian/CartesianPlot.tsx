import type { ReactNode } from 'react'
import { CartesianGrid, ComposedChart, ReferenceLine, usePlotArea, ZIndexLayer } from 'recharts'
import { toList } from '../../class/plain'
import type { Options } from '../../types'
import type { ChartAxis } from '../axes'
import type { AbstractChart, PlotProps } from '../Chart'
import { fontOf, paintOf, TEXT_COLOR } from '../draw/paint'
import { SurfaceView } from '../draw/SpriteView'
import type { ChartSeries } from '../ChartSeries'
import { AxisView } from './AxisView'
import { ColumnView } from './ColumnView'
import { isAlongX, tabulate } from './table'

const LINE_COLOR = '#d3d8de'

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
