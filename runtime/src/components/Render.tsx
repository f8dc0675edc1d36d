import { Classes } from '@blueprintjs/core'
import { Component, memo, type ReactNode, useLayoutEffect, useState, useSyncExternalStore } from 'react'
import { createPortal } from 'react-dom'
import { OwnerContext } from '../mvvm/useBinding'
import type { Box } from './Box'
import { classes } from './css'
import { MaskView } from './MaskView'
import { mounted } from './rendering'
import { ResizeHandles } from './ResizeHandles'

/** The props of a component's view. */
export interface ViewProps<T> {
  handle: T
}

/** Renders again whenever the component changes. A view needs it only for components other than its own. */
export function useHandle(handle: Pick<Box, '$changes'>): void {
  useSyncExternalStore(handle.$changes.subscribe, handle.$changes.version)
}

/** Shows a component. Its lifecycle starts when this first mounts, so a parent defers a child by not rendering it. */
export const Render = memo(function Render({ handle }: ViewProps<Box>): ReactNode {
  useHandle(handle)
  useLayoutEffect(() => mounted(handle), [handle])
  if (handle.destroyed || handle.destroying) return null
  const mask = handle.$mask?.isVisible() && <MaskView mask={handle.$mask} />
  const edges = handle.isResizable() && <ResizeHandles handle={handle} />
  return (
    <Boundary name={handle.$className}>
      {handle.modal && !handle.isInnerItem() && <Backdrop handle={handle} />}
      <OwnerContext value={handle}>
        <handle.$view handle={handle} />
      </OwnerContext>
      {(mask || edges) && (
        <Inside handle={handle}>
          {mask}
          {edges}
        </Inside>
      )}
    </Boundary>
  )
})

export function renderAll(handles: readonly Box[]): ReactNode[] {
  return handles.map(handle => <Render key={handle.$key} handle={handle} />)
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

/** Keeps one failing view from taking the whole page with it. React logs the error. */
class Boundary extends Component<{ name: string; children: ReactNode }, { error?: unknown }> {
  state: { error?: unknown } = {}

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error }
  }

  render(): ReactNode {
    if (!this.state.error) return this.props.children
    return <div className="e2r-gap" role="alert">{`${this.props.name} failed: ${this.state.error}`}</div>
  }
}
