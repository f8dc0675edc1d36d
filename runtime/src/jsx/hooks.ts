// What a function view declares besides its elements.
//
// These stand where `useMemo` and `useEffect` would. React runs those after a setter has returned, while Ext code reads
// the result on its next line, so the handle calls these itself, always as the latest render made them.
import { useState } from 'react'
import { upperFirst } from '../class/plain'
import type { Callback } from '../types'
import { ViewRef } from './ViewRef'

/** A ref to the view's own handle. Pass it to the root element as `viewRef`. */
export function useView(): ViewRef {
  return useState(() => new ViewRef())[0]
}

/** Puts methods on the view's handle, as `useImperativeHandle` would. */
export function useMethods(view: ViewRef, methods: Record<string, Callback>): void {
  Object.assign(view.methods, methods)
}

/** Gives the view a config: a prop with a getter and a setter. `apply` adjusts a new value, and `update` reacts to it. */
export function useConfig(
  view: ViewRef,
  name: string,
  initial: unknown,
  steps: { apply?: Callback; update?: Callback } = {},
): void {
  view.configs[name] = initial
  for (const [step, run] of Object.entries(steps)) view.methods[step + upperFirst(name)] = run
}

/** Runs once, as soon as the view and its children have been built. */
export function useInitialize(view: ViewRef, effect: Callback): void {
  view.after.initialize = effect
}

/** A method of the view that an instance's config may replace, for use before the handle exists. */
export function methodOf(view: ViewRef, name: string): Callback {
  return (...args) => view.current[name](...args)
}
