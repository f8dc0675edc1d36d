import { type PointerEvent, type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react'
import { Render, type ViewProps } from '../components/Render'
import { later } from '../components/rendering'
import { Html } from '../template/Html'
import type { Options } from '../types'
import type { AbstractChart } from './Chart'
import { Sprites } from './draw/DrawView'
import { fontOf, paintOf } from './draw/paint'

export function ChartView({ handle: chart }: ViewProps<AbstractChart>): ReactNode {
  const { $legend: legend, captions, background } = chart
  const side = legend?.docked ?? legend?.position ?? 'bottom'
  const missing = chart.series.find(series => !series.kind)
  return (
    <div
      className="e2r-chart"
      style={{
        background: background && paintOf(background.constructor === Object ? background : { fill: background }).fill,
      }}
    >
      {missing && (
        <div
          className="e2r-gap"
          role="note"
          data-gap={`series.${missing.type}`}
        >{`series.${missing.type} was not converted`}</div>
      )}
      <Caption caption={captions?.title} fontSize={18} />
      <Caption caption={captions?.subtitle} fontSize={14} />
      <div className={`e2r-chart-body e2r-chart-legend-${side}`}>
        <Plot chart={chart} />
        {legend && !legend.ownerCt && <Render handle={legend} />}
      </div>
      <Caption caption={captions?.credits} fontSize={10} />
    </div>
  )
}

function Plot({ chart }: { chart: AbstractChart }): ReactNode {
  const node = useRef<HTMLDivElement>(null)
  const [size, setSize] = useState({ width: 0, height: 0 })
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    )
    observer.observe(node.current!)
    return () => observer.disconnect()
  }, [])

  useEffect(() => later(() => size.width > 0 && chart.fireEvent('redraw', chart)))

  const offsetOf = ({ clientX, clientY }: PointerEvent): [number, number] => {
    const { left, top } = node.current!.getBoundingClientRect()
    return [clientX - left, clientY - top]
  }
  const onPointerDown = (event: PointerEvent): void => {
    const [left, top] = offsetOf(event)
    const plot = chart.$plot
    const press = plot && {
      event: event.nativeEvent,
      x: (left - plot.x) / plot.width,
      y: 1 - (top - plot.y) / plot.height,
    }
    for (const interaction of press ? chart.interactions : []) if (interaction.enabled) interaction.onPress(press)
  }
  // The tooltip and the crosshair follow the pointer through CSS, which spares a render for each move.
  const onPointerMove = (event: PointerEvent): void => {
    const [left, top] = offsetOf(event)
    const values = { left, top, 'page-left': event.clientX, 'page-top': event.clientY }
    for (const [name, value] of Object.entries(values))
      node.current!.style.setProperty(`--pointer-${name}`, `${value}px`)
  }

  const { $plotView: PlotView, $tip: tip } = chart
  const surfaces = ['main', 'chart', 'overlay', ...('isPolar' in chart ? ['series'] : [])]
  return (
    <div ref={node} className="e2r-chart-plot" onPointerDown={onPointerDown} onPointerMove={onPointerMove}>
      {size.width > 0 && size.height > 0 && <PlotView chart={chart} {...size} />}
      <Sprites container={chart} surfaces={surfaces} />
      {chart.getInteraction('crosshair')?.enabled && <div className="e2r-chart-crosshair" />}
      {tip && (
        <div className="e2r-chart-tip" role="tooltip">
          <strong>
            <Html value={tip.title} />
          </strong>
          <Html value={tip.html} />
        </div>
      )}
    </div>
  )
}

function Caption({ caption, fontSize }: { caption?: string | Options; fontSize: number }): ReactNode {
  if (!caption) return null
  const { text, align = 'center', style } = typeof caption === 'string' ? ({ text: caption } as Options) : caption
  return (
    <div className="e2r-chart-caption" style={{ textAlign: align, ...fontOf({ fontSize, ...style }) }}>
      {text}
    </div>
  )
}
