import type { ReactNode } from 'react'
import { usePlotArea } from 'recharts'
import type { Options } from '../types'
import { SpriteView } from './draw/SpriteView'
import type { ChartItem } from './ChartSeries'

/** Wraps the shape of one item, and tells the chart what the pointer does to it. */
export function Mark({ item, children }: { item: ChartItem; children: ReactNode }): ReactNode {
  const on = (name: string) => (event: { nativeEvent: Event }) =>
    item.series.chart.onItemEvent(name, item, event.nativeEvent)
  return (
    <g
      onMouseEnter={on('mouseover')}
      onMouseLeave={on('mouseout')}
      onMouseDown={on('mousedown')}
      onMouseUp={on('mouseup')}
      onClick={on('click')}
      onDoubleClick={on('dblclick')}
    >
      {children}
    </g>
  )
}

/** The point of an item on a line, an area, a radar or a scatter plot. Without a marker it only catches the pointer. */
export function Point({ item, x, y }: { item?: ChartItem; x?: number | null; y?: number | null }): ReactNode {
  const plot = usePlotArea()
  const isWithin = (at: number | null | undefined, start: number, size: number): boolean =>
    typeof at === 'number' && at >= start - 1 && at <= start + size + 1
  if (!item || !plot || !isWithin(x, plot.x, plot.width) || !isWithin(y, plot.y, plot.height)) return null
  const { series } = item
  const { fillStyle, strokeStyle } = series.styleOf(item.part)
  const base = {
    fillStyle: series.kind === 'scatter' ? fillStyle : strokeStyle,
    strokeStyle,
    ...(series.marker === true ? {} : series.marker),
  }
  const attributes = series.marker && series.showMarkers && series.attributesOf(item, { ...base, type: 'marker' })
  const label = series.labelOf(item)
  const type = attributes?.type === 'marker' ? base.type : attributes?.type
  return (
    <Mark item={item}>
      <g transform={`translate(${x},${y})`}>
        <circle r={8} fill="transparent" />
        {attributes && <SpriteView attributes={{ ...attributes, type }} />}
        {label && <ItemLabel label={label} x={0} y={label.display === 'under' ? 16 : -14} />}
      </g>
    </Mark>
  )
}

export function ItemLabel({
  label,
  ...place
}: {
  label: Options
  x: number
  y: number
  textAlign?: string
}): ReactNode {
  return <SpriteView attributes={{ textAlign: 'center', ...label, textBaseline: 'middle', ...place, type: 'text' }} />
}
