// One step along a bind path: a property of an object, a field or an association of a record, or a figure of a store.
import { isPlainObject } from '../../class/plain'
import type { Foreign } from '../../types'
import { ANYTHING, STORE_STATE, track, trigger } from './tracking'

/** The value of a path that has none yet: nothing has set it, or its record is still loading. */
export const PENDING = Symbol('pending')

/** The value of a path that leads through null or undefined. */
export const UNREACHABLE = Symbol('unreachable')

const STORE_FIGURES = new Map<string, (store: Foreign) => unknown>([
  ['count', store => store.getCount()],
  ['first', store => store.first() ?? null],
  ['last', store => store.last() ?? null],
  ['loading', store => store.isLoading()],
  ['totalCount', store => store.getTotalCount()],
])

const RECORD_STATES = new Map<string, (record: Foreign) => unknown>([
  ['dirty', record => record.dirty],
  ['phantom', record => record.phantom],
  ['valid', record => record.isValid()],
  ['validation', record => record.getValidation()],
])

/** What application code gets for the value of a path. */
export const orNull = (value: unknown): unknown => (value === PENDING || value === UNREACHABLE ? null : (value ?? null))

export function readStep(owner: Foreign, key: string): unknown {
  if (owner === null || owner === undefined) return undefined
  track(owner, key)
  if (owner.isModel) return readRecord(owner, key)
  if (owner.isStore && STORE_FIGURES.has(key)) {
    track(owner, STORE_STATE)
    return STORE_FIGURES.get(key)!(owner)
  }
  return owner[key]
}

function readRecord(record: Foreign, key: string): unknown {
  const role = record.associations?.[key]
  if (role) return record[role.getterName]()
  const value = record.get(key)
  return value === undefined && !record.getField(key) ? RECORD_STATES.get(key)?.(record) : value
}

/** Whether a value is a record or an association's store whose data is still on its way. */
export function isLoading(value: Foreign): boolean {
  if (value?.isModel) {
    track(value, 'loading')
    return Boolean(value.isLoading())
  }
  if (!value?.isStore || !value.associatedEntity || value.complete) return false
  if (value.autoLoad !== false && !value.associatedEntity.phantom && !requested.has(value)) {
    requested.add(value)
    if (!value.hasPendingLoad()) value.load()
  }
  if (!value.hasPendingLoad()) return false
  track(value, STORE_STATE)
  return true
}

/** The association stores that a binding has asked to load. One that fails is not asked again. */
const requested = new WeakSet<object>()

/** Writes `value` below `root`, creating the objects on the way. */
export function writePath(root: Foreign, keys: string[], value: unknown): void {
  const owners = [root]
  for (const key of keys.slice(0, -1)) {
    const owner = owners.at(-1)
    if (!readStep(owner, key)) writeStep(owner, key, {})
    owners.push(readStep(owner, key))
  }
  if (!writeStep(owners.at(-1), keys.at(-1)!, value)) return
  for (const owner of owners) trigger(owner, ANYTHING)
}

function writeStep(owner: Foreign, key: string, value: unknown): boolean {
  if (Object(owner) !== owner || key === '__proto__') return false
  if (owner.isModel) {
    const role = owner.associations?.[key]
    if (role) owner[role.setterName](value)
    else owner.set(key, value)
    return false
  }
  // The same object may have new contents, so setting it again counts as a change.
  if (!isPlainObject(value) && Object.hasOwn(owner, key) && owner[key] === value) return false
  if (value === undefined) delete owner[key]
  else owner[key] = value
  trigger(owner, key)
  return true
}
