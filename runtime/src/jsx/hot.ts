// A hot update that can't be applied to live handles reloads the page, so that it never shows stale code.
import { onRedefinition } from '../class/registry'

declare global {
  interface ImportMeta {
    webpackHot?: { addStatusHandler(handler: (status: string) => void): void }
  }
}

/** How long after an update a render is taken to be its result. Fast Refresh waits a moment before it renders. */
const AFTERMATH_MS = 2000

let appliedAt = -Infinity

if (import.meta.webpackHot) {
  import.meta.webpackHot.addStatusHandler(status => {
    if (status === 'apply') appliedAt = performance.now()
  })
  // Fast Refresh takes a component class for its own, but instances and subclasses would keep the old one.
  onRedefinition(reloadIfHot)
}

export function reloadIfHot(): void {
  if (performance.now() - appliedAt < AFTERMATH_MS) location.reload()
}
