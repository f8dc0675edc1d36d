import { Classes } from '@blueprintjs/core'
import { type ReactNode, useLayoutEffect, useState } from 'react'
import { createPortal } from 'react-dom'
import type { Box } from './Box'
import { classes } from './css'
import { MaskView } from './MaskView'
import type { ViewProps } from './Render'
import { ResizeHandles } from './ResizeHandles'

/** Adds what any component may have, whatever its view: a backdrop, a mask, and edges to resize it by. */
export function Surroundings({ handle, children }: ViewProps<Box> & { children: ReactNode }): ReactNode {
  const mask = handle.$mask?.isVisible() && <MaskView mask={handle.$mask} />
  const edges = handle.isResizable() && <ResizeHandles handle={handle} />
  return (
    <>
      {handle.modal && !handle.isInnerItem() && <Backdrop handle={handle} />}
      {children}
      {(mask || edges) && (
        <Inside handle={handle}>
          {mask}
          {edges}
        </Inside>
      )}
    </>
  )
}

function Backdrop({ handle }: ViewProps<Box>): ReactNode {
  return (
    <div
      className={classes('x-mask e2r-backdrop', Classes.OVERLAY_BACKDROP)}
      style={{ zIndex: handle.stackIndex() - 1, display: handle.hidden ? 'none' : undefined }}
      onClick={() => handle.onMaskTap()}
    />
  )
}

/** Adds to a component's root element, whichever view has rendered that. */
function Inside({ handle, children }: ViewProps<Box> & { children: ReactNode }): ReactNode {
  const [node, setNode] = useState(handle.$node)
  useLayoutEffect(() => setNode(handle.$node), [handle, children])
  return node && createPortal(children, node)
}
