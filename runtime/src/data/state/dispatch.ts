// Tells the actions of records and stores from all others, such as a jump in Redux DevTools.
import type { UnknownAction } from '@reduxjs/toolkit'
import { type DataState, reduxStore } from '../redux'

/** Rises whenever the state changes behind the backs of the live views, which then read it anew. */
export let outsideRevision = 0

export const outsideListeners = new Set<(previous: DataState) => void>()

let isOwnAction = false
let known = reduxStore.getState()

reduxStore.subscribe(() => {
  const previous = known
  const wasOwn = isOwnAction
  known = reduxStore.getState()
  isOwnAction = false
  if (wasOwn || previous === known) return
  outsideRevision += 1
  for (const listener of outsideListeners) listener(previous)
})

/** Dispatches an action whose effect the live views already show. */
export function dispatchOwn(action: UnknownAction): void {
  isOwnAction = true
  reduxStore.dispatch(action)
}
