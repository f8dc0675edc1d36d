import type { ReactNode } from 'react'
import { Pie, Sector } from 'recharts'
import type { Foreign, Options } from '../../types'
import type { ChartItem } from '../ChartSeries'
import { contrastTo, paintOf } from '../draw/paint'
import { ItemLabel, Mark } from '../Mark'
import type { PieSeries } from './series'

export interface Disc {
  cx: number
  cy: number
  radius: number
}

const RADIANS = Math.PI / 180

/** The point at an angle in degrees, which runs counter-clockwise from the right as in Recharts. */
export function pointAt({ cx, cy }: Omit<Disc, 'radius'>, radius: number, angle: number): { x: number; y: number } {
  return { x: cx + radius * Math.cos(angle * RADIANS), y: cy - radius * Math.sin(angle * RADIANS) }
}

export function PieView({ series, disc }: { series: PieSeries; disc: Disc }): ReactNode {
  const [field] = series.valueFields()
  const lengthField = series.radiusField ?? series.lengthField
  const slices = series.records().flatMap((record, index) => {
    if (series.isPartHidden(index)) return []
    const item: ChartItem = { series, record, index, field, part: 0 }
    return [
      { item, amount: Math.abs(Number(record.get(field))) || 0, length: lengthField ? record.get(lengthField) : 1 },
    ]
  })
  const longest = Math.max(...slices.map(slice => slice.length))
  const radius = (disc.radius * series.radiusFactor) / 100
  const hole = (radius * series.donut) / 100
  const start = 90 - series.rotation
  return (
    <Pie
      data={slices}
      dataKey="amount"
      cx={disc.cx}
      cy={disc.cy}
      innerRadius={hole}
      outerRadius={({ length }) => hole + ((radius - hole) * length) / longest}
      startAngle={start}
      endAngle={start + ((series.clockwise ? -1 : 1) * series.totalAngle) / RADIANS}
      shape={(sector: Foreign) => <Slice item={sector.payload.item} sector={sector} />}
      isAnimationActive={false}
      rootTabIndex={-1}
    />
  )
}

function Slice({ item, sector }: { item: ChartItem; sector: Options }): ReactNode {
  const { series } = item
  const { cx, cy, innerRadius, outerRadius, startAngle, endAngle } = sector
  const geometry = { centerX: cx, centerY: cy, startRho: innerRadius, endRho: outerRadius, rotationRads: 0 }
  const angles = { startAngle: -startAngle * RADIANS, endAngle: -endAngle * RADIANS }
  const outline = series.style.strokeStyle || series.style.stroke ? {} : { strokeStyle: 'white' }
  const attributes = series.attributesOf(item, { ...series.styleOf(item.index), ...outline, ...geometry, ...angles })
  const middle = (startAngle + endAngle) / 2
  const { x, y } = pointAt({ cx, cy }, attributes.margin ?? 0, middle)
  const label = series.labelOf(item)
  return (
    <Mark item={item}>
      <Sector {...{ innerRadius, outerRadius, startAngle, endAngle }} cx={x} cy={y} {...paintOf(attributes)} />
      {label && <SliceLabel label={label} sector={{ ...sector, cx: x, cy: y, attributes }} />}
    </Mark>
  )
}

/** A label lies in its slice if it is asked to, or if it fits there. */
function SliceLabel({ label, sector }: { label: Options; sector: Foreign }): ReactNode {
  const { innerRadius, outerRadius, startAngle, endAngle } = sector
  const middle = (startAngle + endAngle) / 2
  const radius = (innerRadius + outerRadius) / 2 + (innerRadius ? 0 : outerRadius / 8)
  const fits = Math.abs(endAngle - startAngle) * RADIANS * radius > String(label.text).length * 6
  if (label.display === 'inside' || (label.display !== 'outside' && fits)) {
    return <ItemLabel label={{ ...contrastTo(sector.attributes), ...label }} {...pointAt(sector, radius, middle)} />
  }
  const [from, to, text] = [0, 10, 16].map(reach => pointAt(sector, outerRadius + reach, middle))
  return (
    <>
      <line x1={from.x} y1={from.y} x2={to.x} y2={to.y} stroke="#8f99a8" />
      <ItemLabel label={label} {...text} textAlign={text.x < sector.cx ? 'end' : 'start'} />
    </>
  )
}
