import type { ReactNode } from 'react'
import { Sector } from 'recharts'
import { Numbers } from '../../lang/Numbers'
import { ItemLabel } from '../Mark'
import { pointAt } from './PieView'
import type { GaugeSeries } from './series'

const EMPTY_COLOR = '#dce0e5'

/** An arc that is filled up to the value, or that a needle points along. */
export function GaugeView({ series }: { series: GaugeSeries }): ReactNode {
  const { chart } = series
  const plot = chart.$plot
  const axis = chart.axes.find(each => each.position === 'gauge')
  const limits = [Number(axis?.minimum ?? NaN), Number(axis?.maximum ?? NaN)]
  const [low, high] = [series.minimum, series.maximum].map((own, end) =>
    Number.isNaN(limits[end]) ? own : limits[end],
  )
  const value = series.records()[0]?.get(series.valueFields()[0]) ?? series.value ?? low
  const sweep = (series.totalAngle * 180) / Math.PI
  const depth = 1 + Math.max(0, -Math.cos(series.totalAngle / 2))
  const radius = Math.min(plot.height / depth, plot.width / 2 / (sweep < 180 ? Math.sin(series.totalAngle / 2) : 1))
  const center = { cx: plot.x + plot.width / 2, cy: plot.y + (plot.height - radius * depth) / 2 + radius }
  const angleOf = (amount: number): number =>
    90 + sweep / 2 - sweep * Numbers.constrain((amount - low) / (high - low), 0, 1)

  const given = series.sectors?.map(each => (typeof each === 'number' ? { end: each } : each)) ?? []
  const sectors = [
    ...given,
    { end: high, color: series.colors?.[given.length || 1] ?? EMPTY_COLOR },
    ...(series.needle ? [] : [{ start: low, end: value, color: series.colorOf(0) }]),
  ]
  const tip = pointAt(center, (radius * series.needleLength) / 100, angleOf(value))
  const title = axis?.title?.text
  return (
    <g>
      {sectors.map(({ start, end = high, color }, index) => (
        <Sector
          key={index}
          {...center}
          innerRadius={(radius * series.donut) / 100}
          outerRadius={radius}
          startAngle={angleOf(start ?? (index ? (sectors[index - 1].end ?? high) : low))}
          endAngle={angleOf(end)}
          fill={color ?? series.colorOf(index)}
        />
      ))}
      {series.needle && (
        <line x1={center.cx} y1={center.cy} x2={tip.x} y2={tip.y} stroke={series.colorOf(0)} strokeWidth={4} />
      )}
      {axis?.ticksFor([low, high]).map(tick => (
        <ItemLabel key={tick} label={{ text: axis.labelFor(tick) }} {...pointAt(center, radius + 14, angleOf(tick))} />
      ))}
      {title && <ItemLabel label={{ text: title, fontSize: 14 }} x={center.cx} y={center.cy + 14} />}
    </g>
  )
}
