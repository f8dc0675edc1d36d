import type { Callback, Foreign, Options } from '../types'

let queue: { run: () => void; priority: number }[] = []

const prerequisites: Promise<void>[] = []

export const Readiness = { isReady: false }

/** Calls `fn` once the page and all of the application's modules have loaded, or at once if they have. */
export function onReady(fn: Callback, scope?: Foreign, options?: Options): void {
  const call = (): void => fn.call(scope ?? globalThis)
  const run = options?.delay ? () => void setTimeout(call, options.delay) : call
  if (Readiness.isReady && !queue.length) return run()
  if (!Readiness.isReady && !queue.length) whenLoaded(() => void Promise.all(prerequisites).then(drain))
  queue = [...queue, { run, priority: options?.priority ?? 0 }].sort((a, b) => b.priority - a.priority)
}

/** Holds back `onReady` until `prerequisite` is met. */
export function delayReady(prerequisite: Promise<void>): void {
  prerequisites.push(prerequisite)
}

function whenLoaded(run: () => void): void {
  // A task, because the modules after the caller have yet to run.
  if (globalThis.document?.readyState === 'loading') document.addEventListener('DOMContentLoaded', run, { once: true })
  else setTimeout(run)
}

function drain(): void {
  Readiness.isReady = true
  while (queue.length) {
    try {
      queue.shift()!.run()
    } catch (error) {
      reportError(error)
    }
  }
}
