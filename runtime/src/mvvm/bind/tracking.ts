// Which watchers have read which property, so that a write wakes only those.
import type { Foreign } from '../../types'

export interface Dependent {
  invalidate(): void
  /** The lists that this dependent is in. */
  sources: Set<Set<Dependent>>
}

/** Stands for any change at or below an object. */
export const ANYTHING = Symbol('anything')

/** Stands for a store's loading state and its records. */
export const STORE_STATE = Symbol('store state')

/** Stands for all of an object's properties, when it is not known which have changed. */
const EVERYTHING = Symbol('everything')

const dependents = new WeakMap<object, Map<string | symbol, Set<Dependent>>>()
const observed = new WeakSet<object>()
const STORE_EVENTS = ['beforeload', 'load', 'datachanged', 'clear']

let reader: Dependent | null = null

/** Runs `read`, and makes what it tracks the only sources of `dependent`. With null, nothing is tracked. */
export function collect<T>(dependent: Dependent | null, read: () => T): T {
  const outer = reader
  if (dependent) forget(dependent)
  reader = dependent
  try {
    return read()
  } finally {
    reader = outer
  }
}

export function forget(dependent: Dependent): void {
  for (const source of dependent.sources) source.delete(dependent)
  dependent.sources.clear()
}

export function track(target: Foreign, key: string | symbol): void {
  if (!reader || Object(target) !== target) return
  if (!dependents.has(target)) dependents.set(target, new Map())
  const byKey = dependents.get(target)!
  if (!byKey.has(key)) byKey.set(key, new Set())
  reader.sources.add(byKey.get(key)!.add(reader))
  observe(target)
}

export function trigger(target: object, key: string | symbol): void {
  const byKey = dependents.get(target)
  const lists = key === EVERYTHING ? [...(byKey?.values() ?? [])] : [byKey?.get(key)]
  for (const dependent of lists.flatMap(list => [...(list ?? [])])) dependent.invalidate()
}

export const triggerAll = (target: object): void => trigger(target, EVERYTHING)

const recordObserver = {
  afterEdit: triggerAll,
  afterCommit: triggerAll,
  afterReject: triggerAll,
  afterDrop: triggerAll,
  onLoad: triggerAll,
  onAssociatedRecordSet: triggerAll,
}

/** Records and stores change without a ViewModel's `set`, so they are asked to report it. */
function observe(target: Foreign): void {
  if ((!target.isModel && !target.isStore) || observed.has(target)) return
  observed.add(target)
  if (target.isModel) target.join(recordObserver)
  else for (const event of STORE_EVENTS) target.on(event, () => trigger(target, STORE_STATE))
}
