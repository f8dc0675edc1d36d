import type { PointerEvent, ReactNode } from 'react'
import type { Box } from './Box'
import { classList } from './css'
import { trackDrag, withinLimits } from './dragging'
import type { ViewProps } from './Render'

const ALL = ['n', 's', 'e', 'w', 'ne', 'nw', 'se', 'sw']

/** The edges by which the user resizes a component. One that sits in a layout can't move, so it has fewer. */
export function ResizeHandles({ handle }: ViewProps<Box>): ReactNode {
  const given = handle.resizable.handles ?? handle.resizable.edges ?? handle.resizeHandles
  const named = classList(String(given).replaceAll(',', ' ')).map(abbreviate)
  const edges = named.includes('all') ? (handle.isFloating() ? ALL : ['s', 'e', 'se']) : named
  return edges.map(edge => (
    <div
      key={edge}
      className="e2r-resize-handle"
      data-edge={edge}
      onPointerDown={event => resize(handle, edge, event)}
    />
  ))
}

function abbreviate(edge: string): string {
  return edge.replace(/(n)orth|(s)outh|(e)ast|(w)est/g, '$1$2$3$4')
}

function resize(handle: Box, edge: string, press: PointerEvent): void {
  const start = handle.getBox(false, true)
  const sign = (grows: string, shrinks: string): number => Number(edge.includes(grows)) - Number(edge.includes(shrinks))
  const [across, down] = [sign('e', 'w'), sign('s', 'n')]
  trackDrag(press, (dx, dy) => {
    const width = withinLimits(start.width + across * dx, handle.minWidth, handle.maxWidth)
    const height = withinLimits(start.height + down * dy, handle.minHeight, handle.maxHeight)
    handle.flex = undefined
    handle.setSize(across ? width : undefined, down ? height : undefined)
    if (!handle.isFloating()) return
    handle.setPosition(across < 0 ? start.right - width : start.x, down < 0 ? start.bottom - height : start.y)
  })
}
