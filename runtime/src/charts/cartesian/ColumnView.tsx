import type { ReactNode } from 'react'
import { Area, Bar, Line, usePlotArea, useYAxisScale } from 'recharts'
import type { Foreign, Options } from '../../types'
import { contrastTo, paintOf } from '../draw/paint'
import { SpriteView } from '../draw/SpriteView'
import { ItemLabel, Mark, Point } from '../Mark'
import type { ChartItem } from '../ChartSeries'
import type { Column, Row } from './table'

/** Draws one field of one series. */
export function ColumnView({ column, ids }: { column: Column; ids: Options }): ReactNode {
  const { key, part, series } = column
  const { kind, smooth, step, curve, fill, nullStyle, chart } = series as Options
  const style = series.styleOf(part)
  const shared = {
    ...ids,
    dataKey: (row: Row) => row.values[key] ?? (series.stacked ? 0 : null),
    isAnimationActive: false,
  }
  const stackId = series.stacked ? `stack-${chart.series.indexOf(series)}` : undefined
  if (kind === 'bar') {
    const shape = (bar: Foreign): Foreign => <BarShape item={bar.payload.items[key]} box={bar} />
    return <Bar {...shared} stackId={stackId} maxBarSize={style.maxBarWidth ?? 100} shape={shape} />
  }

  const point = ({ cx, cy, payload, index }: Foreign): Foreign => {
    const item = payload.items[key]
    if (kind !== 'candlestick') return <Point key={index} item={item} x={cx} y={cy} />
    return <Candle key={index} item={part ? undefined : item} x={cx} axisId={ids.yAxisId} />
  }
  const needsPoints = kind === 'candlestick' || series.marker || series.label || chart.watchesItemsOf(series)
  const isSmooth = smooth || curve?.type === 'natural'
  const line = {
    ...shared,
    ...paintOf(style),
    type: isSmooth ? ('monotone' as const) : step ? ('stepAfter' as const) : ('linear' as const),
    connectNulls: nullStyle === 'connect' || Boolean(series.store),
    dot: needsPoints ? point : false,
    activeDot: false,
  }
  if (kind === 'area') return <Area fillOpacity={1} {...line} stackId={stackId} />
  if (kind !== 'line') return <Line {...line} stroke="none" />
  const isFilled = fill || (series.style.fillStyle ?? series.style.fill ?? 'none') !== 'none'
  return isFilled ? <Area fillOpacity={1} {...line} /> : <Line {...line} fill="none" />
}

function BarShape({ item, box }: { item?: ChartItem; box: Options }): ReactNode {
  const plot = usePlotArea()
  if (!item || !plot) return null
  const { series } = item
  const floor = plot.y + plot.height
  // A renderer sees the bar as Ext places it: y runs up from the plot's bottom edge, and is where the bar ends.
  const placed = { x: box.x - plot.x, y: floor - box.y, width: box.width, height: -box.height }
  const attributes = series.attributesOf(item, { ...series.styleOf(item.part), ...placed })
  const [x, y, width, height] = [attributes.x + plot.x, floor - attributes.y, attributes.width, -attributes.height]
  const label = series.labelOf(item)
  const { isOutside, ...place } = labelPlace(label?.display, { x, y, width, height }, series.chart.flipXY)
  return (
    <Mark item={item}>
      <g pointerEvents="all">
        <SpriteView
          attributes={{
            ...paintOf(attributes),
            lineWidth: attributes.lineWidth,
            radius: attributes.radius,
            type: 'rect',
            x,
            y,
            width,
            height,
          }}
        />
      </g>
      {label && <ItemLabel label={isOutside ? label : { ...contrastTo(attributes), ...label }} {...place} />}
    </Mark>
  )
}

function labelPlace(display: string | undefined, { x, y, width, height }: Options, isFlipped: boolean): Foreign {
  const [start, end] = isFlipped ? [x, x + width] : [y + height, y]
  const outward = Math.sign(end - start) || (isFlipped ? 1 : -1)
  const isOutside = display === 'outside' || display === 'over' || Math.abs(end - start) < 24
  const isAtStart = display === 'insideStart' && !isOutside
  const away = isOutside || isAtStart ? outward : -outward
  const at = (isAtStart ? start : end) + away * (isFlipped ? 5 : 12)
  return isFlipped
    ? { isOutside, x: at, y: y + height / 2, textAlign: away > 0 ? 'start' : 'end' }
    : { isOutside, x: x + width / 2, y: at }
}

function Candle({ item, x, axisId }: { item?: ChartItem; x: number; axisId: number }): ReactNode {
  const scale = useYAxisScale(axisId)
  if (!item || !scale) return null
  const series: Options = item.series
  const [open, high, low, close] = ['open', 'high', 'low', 'close'].map(
    name => scale(item.record.get(series[`${name}Field`])) ?? 0,
  )
  const { barWidth = 6, ohlcType, raiseStyle, dropStyle } = series.style
  const [left, right] = [x - barWidth / 2, x + barWidth / 2]
  const color = close <= open ? '#238551' : '#cd4246'
  const body =
    ohlcType === 'ohlc' ? `M${left},${open}H${x}M${x},${close}H${right}` : `M${left},${open}H${right}V${close}H${left}Z`
  return (
    <Mark item={item}>
      <path
        d={`M${x},${high}V${low}${body}`}
        fill={color}
        stroke={color}
        {...paintOf((close <= open ? raiseStyle : dropStyle) ?? {})}
      />
    </Mark>
  )
}
