// The seam between Ext's code, which expects the DOM to follow at once, and React, which renders when it chooses.
//
// Application code never runs inside React's render or commit phases, where `flushSync` does nothing. Effects only
// take note of what has mounted, and the lifecycle runs from here after React has returned.
import { flushSync } from './renderer'

/** What the lifecycle needs of a component. */
export interface Mountable {
  rendered: boolean
  destroyed: boolean
  getRefOwner(): Mountable | undefined
  /** Fires `beforerender`, parents first. */
  beginRender(): void
  /** Fires `render`, then calls `renderChildren`, then fires `afterrender`. */
  finishRender(renderChildren: () => void): void
  /** Fires `boxready`, children first. */
  announceReady(): void
}

const awaiting = new Set<Mountable>()
const jobs: (() => void)[] = []
let insideReact = 0
let batches = 0
let draining = false
let scheduled = false

/** Whether React is at work further up the stack, as far as the runtime knows. */
export function isInsideReact(): boolean {
  return insideReact > 0
}

/** Runs application code that has to run while React renders, such as a cell's renderer. */
export function duringRender<T>(run: () => T): T {
  insideReact += 1
  try {
    return run()
  } finally {
    insideReact -= 1
  }
}

/** Commits React's pending updates, and runs no lifecycle. */
export function commit(update: () => void = () => {}): void {
  if (insideReact) update()
  else duringRender(() => flushSync(update))
}

/** Brings the DOM up to date, and runs the lifecycle of every component that this shows for the first time. */
export function flush(): void {
  if (insideReact) return schedule()
  commit()
  while (awaiting.size) renderAwaiting()
  if (draining) return
  draining = true
  try {
    while (jobs.length) jobs.shift()!()
  } finally {
    draining = false
    if (jobs.length) schedule()
  }
}

/** Like `flush`, but waits for the end of the enclosing `batch`. */
export function flushUnlessBatched(): void {
  if (!batches) flush()
}

/** Makes many changes with one render at the end. */
export function batch<T>(run: () => T): T {
  batches += 1
  try {
    return run()
  } finally {
    batches -= 1
    schedule()
  }
}

/** Runs `job` once React has returned. An effect that has to reach application code goes through this. */
export function later(job: () => void): void {
  jobs.push(job)
  schedule()
}

/** Notes that a component is in the DOM. */
export function mounted(component: Mountable): void {
  if (component.rendered) return
  awaiting.add(component)
  schedule()
}

function schedule(): void {
  if (scheduled) return
  scheduled = true
  queueMicrotask(() => {
    scheduled = false
    flush()
  })
}

function renderAwaiting(): void {
  const tree = new Map<Mountable | undefined, Mountable[]>()
  const members = new Set<Mountable>()
  // A `beforerender` listener may add children, which belong to the same render.
  while (awaiting.size) {
    const wave = [...awaiting].filter(component => !component.rendered && !members.has(component))
    awaiting.clear()
    for (const component of wave) members.add(component)
    for (const component of wave) {
      let owner = component.getRefOwner()
      while (owner && !members.has(owner)) owner = owner.getRefOwner()
      if (!tree.has(owner)) tree.set(owner, [])
      tree.get(owner)!.push(component)
    }
    const fresh = new Set(wave)
    walk(tree, undefined, (component, descend) => {
      if (fresh.has(component)) component.beginRender()
      descend()
    })
    commit()
  }
  walk(tree, undefined, (component, descend) => component.finishRender(descend))
  commit()
  walk(tree, undefined, (component, descend) => {
    descend()
    component.announceReady()
  })
  commit()
}

function walk(
  tree: Map<Mountable | undefined, Mountable[]>,
  owner: Mountable | undefined,
  visit: (component: Mountable, descend: () => void) => void,
): void {
  for (const component of tree.get(owner) ?? []) {
    if (component.destroyed) continue
    try {
      visit(component, () => walk(tree, component, visit))
    } catch (error) {
      // One component's listener must not leave its siblings unrendered.
      reportError(error)
    }
  }
}
