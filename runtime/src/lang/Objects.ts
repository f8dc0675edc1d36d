import { forkValue } from '../class/plain'
import type { Callback, Foreign, Options } from '../types'
import { eachEntry, merge, mergeIf } from './core'
import { fromQueryString, toQueryObjects, toQueryString } from './queryString'

export const Objects = {
  each: eachEntry,
  merge,
  mergeIf,
  fromQueryString,
  toQueryObjects,
  toQueryString,
  chain: (object: object | null): Foreign => Object.create(object),
  fork: (object: Options): Foreign => forkValue(object),
  getKeys: (object: Foreign): string[] => Object.keys(object ?? {}),
  getValues: (object: Foreign): Foreign[] => Object.values(object ?? {}),
  getSize: (object: Foreign): number => Objects.getKeys(object).length,
  isEmpty: (object: Foreign): boolean => Objects.getSize(object) === 0,
  getKey: (object: Foreign, value: unknown): string | null =>
    Objects.getKeys(object).find(key => object[key] === value) ?? null,

  getAllKeys(object: Foreign): string[] {
    const keys = []
    for (const key in object) keys.push(key)
    return keys
  },

  eachValue(object: Foreign, fn: Callback, scope?: Foreign): void {
    eachEntry(object, (_, value) => fn.call(scope || object, value))
  },

  clear<T extends Options>(object: T): T {
    for (const key of Object.keys(object)) delete object[key]
    return object
  },

  /** Compares own properties with `===`. */
  equals(first: Foreign, second: Foreign): boolean {
    if (!first || !second) return first === second
    return [...Object.keys(first), ...Object.keys(second)].every(key => first[key] === second[key])
  },

  freeze<T>(object: T, deep?: boolean): T {
    if (typeof object !== 'object' || Object.isFrozen(object)) return object
    Object.freeze(object)
    if (deep) for (const value of Object.values(object as Options)) Objects.freeze(value, deep)
    return object
  },
}
