import { Component, memo, type ReactNode, useLayoutEffect, useSyncExternalStore } from 'react'
import { Pressable, View } from 'react-native'
import { OwnerContext } from '../mvvm/useBinding'
import { center, colors, cover } from '../platform/theme'
import { Words } from '../platform/Typeface'
import type { Box } from './Box'
import { mounted } from './rendering'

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
  const view = (
    <Boundary name={handle.$className}>
      <OwnerContext value={handle}>
        <handle.$view handle={handle} />
      </OwnerContext>
    </Boundary>
  )
  if (!handle.isLifted()) return view
  return (
    <View pointerEvents="box-none" style={[cover, center, { zIndex: handle.stackIndex() }]}>
      {handle.modal && !handle.hidden && (
        <Pressable
          accessible={false}
          onPress={() => handle.onMaskTap()}
          style={[cover, { backgroundColor: colors.shade }]}
        />
      )}
      {view}
    </View>
  )
})

export function renderAll(handles: readonly Box[]): ReactNode[] {
  return handles.map(handle => <Render key={handle.$key} handle={handle} />)
}

/** Keeps one failing view from taking the whole screen with it. React logs the error. */
class Boundary extends Component<{ name: string; children: ReactNode }, { error?: unknown }> {
  state: { error?: unknown } = {}

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error }
  }

  render(): ReactNode {
    if (!this.state.error) return this.props.children
    return (
      <Words role="alert" style={{ color: colors.danger }}>{`${this.props.name} failed: ${this.state.error}`}</Words>
    )
  }
}
