// Blueprint's own slider measures its track only when it mounts, so it goes wrong in a hidden tab and after a resize.
// This one has its classes, and measures on each move.
import { Classes } from '@blueprintjs/core'
import type { CSSProperties, KeyboardEvent, PointerEvent, ReactNode } from 'react'
import { callback } from '../../class/callback'
import { classes } from '../../components/css'
import type { ViewProps } from '../../components/Render'
import { duringRender } from '../../components/rendering'
import { DomEvent } from '../../dom/DomEvent'
import { Html } from '../../template/Html'
import { LabelFrame, labelling } from '../field/LabelFrame'
import type { MultiSlider, Thumb } from './SliderField'
import './slider.css'

export function SliderView({ handle }: ViewProps<MultiSlider>): ReactNode {
  const { thumbs, vertical, disabled } = handle
  const from = thumbs.length > 1 ? handle.calculateThumbPosition(thumbs[0].value) : 0
  const to = thumbs.length ? handle.calculateThumbPosition(thumbs.at(-1)!.value) : 0
  const fill: CSSProperties = vertical
    ? { bottom: `${from}%`, top: `${100 - to}%`, left: 0 }
    : { left: `${from}%`, right: `${100 - to}%`, top: 0 }
  return (
    <LabelFrame handle={handle}>
      <div
        className={classes('e2r-slider', Classes.SLIDER, vertical && Classes.VERTICAL, disabled && Classes.DISABLED)}
        onPointerDown={event => press(handle, event)}
      >
        <div className={Classes.SLIDER_TRACK}>
          <div className={Classes.SLIDER_PROGRESS} style={{ inset: 0 }} />
          <div className={`${Classes.SLIDER_PROGRESS} ${Classes.INTENT_PRIMARY}`} style={fill} />
        </div>
        {thumbs.map(thumb => (
          <ThumbView key={thumb.index} slider={handle} thumb={thumb} />
        ))}
      </div>
    </LabelFrame>
  )
}

function ThumbView({ slider, thumb }: { slider: MultiSlider; thumb: Thumb }): ReactNode {
  const isDragged = slider.$dragged === thumb
  const tip = (): unknown => (slider.tipText ? callback(slider.tipText, null, [thumb], 0, slider) : thumb.value)
  return (
    <span
      {...labelling(slider)}
      role="slider"
      data-thumb={thumb.index}
      className={classes(Classes.SLIDER_HANDLE, isDragged && Classes.ACTIVE)}
      style={{ [slider.vertical ? 'bottom' : 'left']: `calc(${slider.calculateThumbPosition(thumb.value)}% - 8px)` }}
      tabIndex={slider.disabled ? undefined : (slider.tabIndex ?? 0)}
      aria-valuemin={slider.minValue}
      aria-valuemax={slider.maxValue}
      aria-valuenow={thumb.value}
      aria-orientation={slider.vertical ? 'vertical' : 'horizontal'}
      aria-disabled={slider.disabled}
      onKeyDown={event => nudge(slider, thumb, event)}
    >
      {isDragged && slider.useTips && (
        <span className={Classes.SLIDER_LABEL}>
          <Html value={duringRender(tip)} />
        </span>
      )}
    </span>
  )
}

function nudge(slider: MultiSlider, thumb: Thumb, event: KeyboardEvent): void {
  const step = Math.max(slider.keyIncrement, slider.increment)
  const steps: Record<string, number> = {
    ArrowRight: step,
    ArrowUp: step,
    ArrowLeft: -step,
    ArrowDown: -step,
    PageUp: slider.pageSize,
    PageDown: -slider.pageSize,
    Home: slider.minValue - thumb.value,
    End: slider.maxValue - thumb.value,
  }
  if (!(event.key in steps) || slider.readOnly) return
  event.preventDefault()
  slider.slideThumb(thumb, thumb.value + steps[event.key], true)
}

function press(slider: MultiSlider, event: PointerEvent<HTMLElement>): void {
  if (slider.disabled || slider.readOnly || event.button !== 0) return
  const track = event.currentTarget
  const valueAt = ({ clientX, clientY }: { clientX: number; clientY: number }): number => {
    const { left, bottom, width, height } = track.getBoundingClientRect()
    return slider.valueAtShare(slider.vertical ? (bottom - clientY) / height : (clientX - left) / width)
  }
  const index = (event.target as HTMLElement).dataset.thumb
  if (index === undefined) {
    const value = valueAt(event)
    if (slider.clickToChange && slider.thumbs.length) slider.slideThumb(slider.nearestThumb(value), value, true)
    return
  }
  const thumb = slider.thumbs[Number(index)]
  const startValue = thumb.value
  const dragging = new AbortController()
  const options = { signal: dragging.signal }
  const end = (release: Event): void => {
    dragging.abort()
    slider.endDrag(startValue, new DomEvent(release))
  }
  document.addEventListener('pointermove', move => slider.dragTo(valueAt(move), new DomEvent(move)), options)
  document.addEventListener('pointerup', end, options)
  document.addEventListener('pointercancel', end, options)
  slider.startDrag(thumb, new DomEvent(event.nativeEvent))
}
