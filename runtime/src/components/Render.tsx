import { Component, memo, type ReactNode, useLayoutEffect, useSyncExternalStore } from 'react'
import { OwnerContext } from '../mvvm/useBinding'
import type { Box } from './Box'
import { FailureView } from './gapViews'
import { mounted } from './rendering'
import { Surroundings } from './Surroundings'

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
  return (
    <Boundary name={handle.$className} version={handle.$changes.version()}>
      <Surroundings handle={handle}>
        <OwnerContext value={handle}>
          <handle.$view handle={handle} />
        </OwnerContext>
      </Surroundings>
    </Boundary>
  )
})

export function renderAll(handles: readonly Box[]): ReactNode[] {
  return handles.map(handle => <Render key={handle.$key} handle={handle} />)
}

interface BoundaryProps {
  name: string
  /** The view gets another try whenever this changes. */
  version: number
  children: ReactNode
}

interface BoundaryState {
  error?: unknown
  version?: number
}

/** Keeps one failing view from taking the whole page with it. React logs the error. */
class Boundary extends Component<BoundaryProps, BoundaryState> {
  state: BoundaryState = {}

  static getDerivedStateFromProps({ version }: BoundaryProps, state: BoundaryState): BoundaryState | null {
    return version === state.version ? null : { version, error: undefined }
  }

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { error }
  }

  render(): ReactNode {
    if (!this.state.error) return this.props.children
    return <FailureView message={`${this.props.name} failed: ${this.state.error}`} />
  }
}
