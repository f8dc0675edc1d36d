// React batches its own updates and the browser does the layout, so these have only to leave the page current.
import { batch, flushUnlessBatched } from '../components/rendering'
import type { Callback, Foreign } from '../types'

let suspensions = 0

export function suspendLayouts(): void {
  suspensions += 1
}

export function resumeLayouts(flushNow?: boolean): void {
  suspensions = Math.max(0, suspensions - 1)
  if (flushNow && !suspensions) flushUnlessBatched()
}

export function batchLayouts(fn: Callback, scope?: Foreign): void {
  batch(() => fn.call(scope))
  flushUnlessBatched()
}
