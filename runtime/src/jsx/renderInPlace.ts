// React can't be flushed while it renders or runs an effect, yet a cell's renderer or a hand-written effect may create a
// function view and use it at once. For that case alone, the view is called here with the few hooks that e2r emits.
import * as React from 'react'
import type { Foreign, Options } from '../types'
import type { Capture } from './Host'

/** React has no public way to do this. Without it, or with any other hook, creating the view fails with an error. */
const internals = (React as Options).__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE

export function renderInPlace(View: Foreign, props: Options, capture: Capture): void {
  const cells: { current: unknown }[] = []
  let next = 0
  const cell = (initial: () => unknown): { current: unknown } => (cells[next++] ??= { current: initial() })
  const hooks = {
    useRef: (initial: unknown) => cell(() => initial),
    useState(initial: unknown): unknown {
      const state = cell(() => (typeof initial === 'function' ? initial() : initial))
      const set = (value: unknown): void => {
        state.current = typeof value === 'function' ? value(state.current) : value
        render()
      }
      return [state.current, set]
    },
  }

  function render(): void {
    const outer = internals.H
    let element: React.ReactElement<Options, Foreign>
    next = 0
    internals.H = hooks
    try {
      element = View(props)
    } finally {
      internals.H = outer
    }
    if (element?.type?.$isClass) capture(element.type, element.props)
  }

  if (internals) render()
}
