import type { ReactNode } from 'react'
import { PieChart, PolarAngleAxis, PolarGrid, PolarRadiusAxis, Radar, RadarChart } from 'recharts'
import type { Foreign, Options } from '../../types'
import type { ChartAxis } from '../axes'
import type { AbstractChart, PlotProps, PolarChart } from '../Chart'
import { paintOf, tickStyleOf } from '../draw/paint'
import { Point } from '../Mark'
import { boundsOf } from '../values'
import { GaugeView } from './GaugeView'
import { type Disc, PieView } from './PieView'
import type { GaugeSeries, PieSeries } from './series'

const NO_MARGIN = { top: 0, right: 0, bottom: 0, left: 0 }

export function PolarPlot({ chart, width, height }: PlotProps): ReactNode {
  const { top, right, bottom, left } = chart.paddingOf('insetPadding')
  const plot = (chart.$plot = { x: left, y: top, width: width - left - right, height: height - top - bottom })
  const radius = Math.max(1, (chart as PolarChart).getRadius())
  const disc = { cx: left + plot.width / 2, cy: top + plot.height / 2, radius }
  if (chart.series.some(series => series.kind === 'radar')) return <RadarPlot {...{ chart, width, height, disc }} />
  return (
    <PieChart width={width} height={height} margin={NO_MARGIN} accessibilityLayer={false}>
      {chart.series.map((series, index) => {
        if (series.kind === 'gauge') return <GaugeView key={index} series={series as GaugeSeries} />
        return series.kind === 'pie' && <PieView key={index} series={series as PieSeries} disc={disc} />
      })}
    </PieChart>
  )
}

function RadarPlot({ chart, width, height, disc }: PlotProps & { disc: Disc }): ReactNode {
  const drawn = chart.series.filter(series => series.kind === 'radar' && !series.isPartHidden(0))
  const [first]: Options[] = chart.series
  const rows = first
    .records()
    .map((record: Options, index: number) => ({ index, name: record.get(first.angleField ?? first.xField) }))
  const [angular, radial] = ['angular', 'radial'].map(position => axisAt(chart, position))
  const values = drawn.flatMap(series => series.records().map(record => record.get(series.valueFields()[0])))
  const range = radial.fit(...boundsOf([0, ...values]))
  const start = -(first.rotation ?? 0)
  return (
    <RadarChart
      {...{ width, height, cx: disc.cx, cy: disc.cy, startAngle: start, endAngle: start - 360 }}
      data={rows}
      margin={NO_MARGIN}
      outerRadius={disc.radius - (angular.hidden ? 0 : 16)}
      accessibilityLayer={false}
    >
      {(angular.grid || radial.grid) && <PolarGrid gridType="circle" />}
      <PolarAngleAxis
        dataKey="index"
        tick={!angular.hidden && tickStyleOf(angular.label)}
        tickFormatter={index => angular.labelFor(rows[index]?.name)}
      />
      <PolarRadiusAxis
        domain={range}
        ticks={radial.ticksFor(range) as Foreign}
        angle={90}
        axisLine={false}
        tick={!radial.hidden && tickStyleOf(radial.label)}
        tickFormatter={value => radial.labelFor(value)}
      />
      {drawn.map(series => (
        <Radar
          key={chart.series.indexOf(series)}
          dataKey={({ index }) => series.records()[index]?.get(series.valueFields()[0])}
          {...paintOf(series.styleOf(0))}
          dot={({ cx, cy, index }: Foreign) => (
            <Point key={index} item={series.getItemByIndex(index) ?? undefined} x={cx} y={cy} />
          )}
          activeDot={false}
          isAnimationActive={false}
        />
      ))}
    </RadarChart>
  )
}

function axisAt(chart: AbstractChart, position: string): ChartAxis {
  return chart.axes.find(axis => axis.position === position) ?? chart.implicitAxis(position === 'angular' ? 'x' : 'y')
}
