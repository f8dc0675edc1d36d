import type { CSSProperties, KeyboardEvent, PointerEvent, ReactNode } from 'react'
import type { Side } from '../components/configs'
import { SMALLEST, trackDrag, withinLimits } from '../components/dragging'
import { isLeading, isUpright } from '../components/sides'
import type { Foreign } from '../types'

const KEY_STEPS: Record<string, number> = { ArrowLeft: -10, ArrowUp: -10, ArrowRight: 10, ArrowDown: 10 }

interface SplitBarProps {
  target: Foreign
  /** The side of the bar on which the target lies. */
  side: Side
  /** What the grip collapses, or null for no grip. By default that is the target, if it is collapsible. */
  folded?: Foreign
  style?: CSSProperties
}

/** A bar that the user drags to resize the component beside it. */
export function SplitBar({
  target,
  side,
  folded = isFoldable(target) ? target : null,
  ...rest
}: SplitBarProps): ReactNode {
  const isWidth = isUpright(side)
  const startResizing = (): ((distance: number) => void) => {
    const start = target.getOuterSize()[isWidth ? 'width' : 'height']
    return distance => resize(target, isWidth, start + (isLeading(side) ? distance : -distance))
  }
  const onPointerDown = (press: PointerEvent): void => {
    const resizeBy = startResizing()
    trackDrag(press, (dx, dy) => resizeBy(isWidth ? dx : dy))
  }
  const toggle = (): void => void folded?.toggleCollapse()
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    if (key === 'Enter') toggle()
    else if (key in KEY_STEPS) startResizing()(KEY_STEPS[key])
  }
  return (
    <div
      className="x-splitter e2r-splitter"
      {...rest}
      role="separator"
      aria-label="Resize"
      aria-controls={target.id}
      aria-orientation={isWidth ? 'vertical' : 'horizontal'}
      tabIndex={0}
      onPointerDown={onPointerDown}
      onDoubleClick={toggle}
      onKeyDown={onKeyDown}
    >
      {folded && (
        <span
          className="x-collapse-el e2r-splitter-grip"
          onClick={toggle}
          onDoubleClick={event => event.stopPropagation()}
        />
      )}
    </div>
  )
}

function isFoldable(target: Foreign): boolean {
  return Boolean(target?.isPanel && (target.collapsible || target.collapseMode === 'mini'))
}

function resize(target: Foreign, isWidth: boolean, wanted: number): void {
  if (target.collapsed) return
  const room = target.ownerCt.getOuterSize()[isWidth ? 'width' : 'height'] - SMALLEST
  const least = target.minSize ?? target[isWidth ? 'minWidth' : 'minHeight']
  const most = target.maxSize ?? target[isWidth ? 'maxWidth' : 'maxHeight'] ?? room
  target.flex = undefined
  target[isWidth ? 'setWidth' : 'setHeight'](withinLimits(wanted, least, most))
  target.ownerCt.redrawItems()
}
