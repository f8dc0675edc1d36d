// The functions that Ext keeps directly on its root object.
import { isPlainObject } from '../class/plain'
import { isLegacy } from '../edition'
import type { Callback, Foreign, Options } from '../types'
import { isEmpty, isIterable } from './typeTests'

export * from './typeTests'

export function emptyFn(..._args: Foreign[]): Foreign {}

export function identityFn<T>(value: T): T {
  return value
}

export function returnTrue(): boolean {
  return true
}

export function returnId(item: Foreign): Foreign {
  return item.getId()
}

/** Copies `defaults` and then `config` onto `object`, inherited properties included. */
export function apply<T>(object: T, config?: Foreign, defaults?: Foreign): T {
  if (defaults) apply(object, defaults)
  if (object && typeof config === 'object') {
    for (const key in config) (object as Options)[key] = config[key]
  }
  return object
}

/** Copies the properties that `object` leaves undefined. */
export function applyIf<T>(object: T, config?: Foreign): T {
  if (object) {
    for (const key in config) if (isUnset(object, key)) (object as Options)[key] = config[key]
  }
  return object
}

/**
 * The runtime's classes declare a default for each config, where Ext's often have no such property. So a null that only
 * the runtime has put there counts as undefined, and before Ext 4, which declared few defaults, so does any value.
 */
function isUnset(object: Options, key: string): boolean {
  const value = object[key]
  if (value === undefined) return true
  if (!object.$configs || !(value === null || (isLegacy && typeof value !== 'function'))) return false
  let holder = object
  while (!Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder)
  return Object.hasOwn(holder, 'self') && Object.hasOwn(holder.self, '$builtin')
}

/** Copies arrays, object literals, dates and DOM nodes deeply. Instances of classes stay shared. */
export function clone<T>(item: T, cloneDom?: boolean): T {
  const value: Foreign = item
  if (value === null || value === undefined) return item
  if (cloneDom !== false && value.nodeType && value.cloneNode) return value.cloneNode(true)
  if (value instanceof Date) return new Date(value.getTime()) as T
  if (Array.isArray(value)) return Array.from(value, each => clone(each, cloneDom)) as T
  if (!isPlainObject(value)) return item
  const copy: Options = {}
  for (const key in value) copy[key] = clone(value[key], cloneDom)
  return copy as T
}

function copyNamed(dest: Options, source: Options, names: string | string[], wanted: (name: string) => boolean) {
  for (const name of typeof names === 'string' ? names.split(/[,;\s]+/) : (names ?? [])) {
    if (wanted(name)) dest[name] = source[name]
  }
  return dest
}

export function copy(dest: Options, source: Options, names: string | string[], inherited?: boolean): Options {
  return copyNamed(dest, source, names, name => Object.hasOwn(source, name) || Boolean(inherited && name in source))
}

export function copyTo(dest: Options, source: Options, names: string | string[], all?: boolean): Options {
  return copyNamed(dest, source, names, name => all || Object.hasOwn(source, name))
}

export function copyIf(dest: Options, source: Options, names: string | string[]): Options {
  return copyNamed(dest, source, names, name => !(name in dest) && name in source)
}

export function copyToIf(dest: Options, source: Options, names: string | string[]): Options {
  return copyNamed(dest, source, names, name => dest[name] === undefined)
}

/** Visits the items of a list, or a lone value, until `fn` returns false. Gives that index, or true. */
export function each(items: Foreign, fn: Callback, scope?: Foreign, reverse?: boolean): Foreign {
  const isBlank = items === null || items === undefined || (isLegacy && items === '')
  const list = isBlank ? [] : typeof items === 'object' && items.length !== undefined ? items : [items]
  const count: number = list.length
  for (let step = 0; step < count; step++) {
    const index = reverse === true ? count - 1 - step : step
    if (fn.call(scope || list[index], list[index], index, list) === false) return index
  }
  return isLegacy ? undefined : true
}

/** Visits an object's own entries until `fn` returns false. */
export function eachEntry(object: Foreign, fn: Callback, scope?: Foreign): void {
  for (const key in object) {
    if (Object.hasOwn(object, key) && fn.call(scope || object, key, object[key], object) === false) return
  }
}

export function iterate(object: Foreign, fn: Callback, scope: Foreign = object): void {
  if (isIterable(object)) each(object, fn, scope)
  else if (object !== '') eachEntry(object, fn, scope)
}

let lastId = 0

/** A new id, or the one that `target` has. A target without one is given it. */
export function uniqueId(target?: Foreign, prefix?: string): string {
  const owner = typeof target === 'string' ? document.getElementById(target) : (target?.dom ?? target)
  if (owner?.id) return owner.id
  const id = (prefix || (isLegacy ? 'ext-gen' : owner ? 'ext-element-' : 'ext-')) + ++lastId
  if (owner) owner.id = id
  return id
}

/** Destroys each argument, and the items of those that are arrays. */
export function destroy(...items: Foreign[]): null {
  for (const item of items) {
    if (Array.isArray(item)) destroy(...item)
    else if (typeof item?.destroy === 'function' && !item.destroyed) item.destroy()
  }
  return null
}

export function destroyMembers(object: Options, ...names: string[]): void {
  for (const name of names) if (object[name] != null) object[name] = destroy(object[name])
}

export function valueFrom(value: Foreign, fallback: Foreign, allowBlank?: boolean): Foreign {
  return isEmpty(value, allowBlank) ? fallback : value
}

/** Converts `from` to the type of `to`. */
export function coerce(from: Foreign, to: Foreign): Foreign {
  const isText = typeof from === 'string'
  if (typeof to === 'string') return String(from)
  if (typeof to === 'number') return Number(from)
  if (typeof to === 'boolean') return isText && ['', 'false', '0'].includes(from) ? false : Boolean(from)
  if (to === null) return isText && (!from || from === 'null') ? null : from === null ? null : false
  if (to === undefined) return isText && (!from || from === 'undefined') ? undefined : from === undefined ? to : false
  if (to instanceof Date && !(from instanceof Date)) return new Date(isText && isNaN(+from) ? from : Number(from))
  return from
}

/** Merges object literals deeply into `destination`, which then shares none of them with the sources. */
export function merge(destination: Foreign, ...sources: Foreign[]): Foreign {
  for (const source of sources) {
    for (const key in source) {
      // Decoded JSON can have this key, and merging into it would change every object on the page.
      if (key === '__proto__') continue
      const value = source[key]
      if (!isPlainObject(value)) destination[key] = value
      else if (isPlainObject(destination[key])) merge(destination[key], value)
      else destination[key] = clone(value)
    }
  }
  return destination
}

export function mergeIf(destination: Foreign, ...sources: Foreign[]): Foreign {
  for (const source of sources) {
    for (const key in source) {
      if (!(key in destination)) destination[key] = isPlainObject(source[key]) ? clone(source[key]) : source[key]
    }
  }
  return destination
}
