import type { Callback, Foreign, Options } from '../types'
import { each, isEmpty, isIterable } from './core'

type List = ArrayLike<Foreign> | Foreign
const native = Array.prototype

function defaultCompare(first: Foreign, second: Foreign): number {
  return first < second ? -1 : first > second ? 1 : 0
}

/** Keeps the first of the items that are `===` to each other. */
function unique(list: List): Foreign[] {
  const seen = new Set()
  return Array.from(list).filter(item => Number.isNaN(item) || (!seen.has(item) && seen.add(item)))
}

/** Builds a map from the items, where the first item wins among those with one key. */
function keyed(list: List, entryOf: (item: Foreign, index: number) => [string, unknown]): Options {
  return Object.fromEntries(Array.from(list, entryOf).reverse())
}

function keyOf(item: Foreign, key: Foreign, scope: Foreign): string {
  if (!key) return item
  return typeof key === 'string' ? item[key] : key.call(scope, item)
}

export const Arrays = {
  each,
  unique,
  defaultCompare,
  contains: (list: List, item: unknown): boolean => native.indexOf.call(list, item) !== -1,
  indexOf: (list: List, item: unknown, from?: number): number => (list ? native.indexOf.call(list, item, from) : -1),
  forEach: (list: List, fn: Callback, scope?: Foreign): void => native.forEach.call(list, fn, scope),
  map: (list: List, fn: Callback, scope?: Foreign): Foreign[] => native.map.call(list, fn, scope),
  filter: (list: List, fn: Callback, scope?: Foreign): Foreign[] => native.filter.call(list, fn, scope),
  every: (list: List, fn: Callback, scope?: Foreign): boolean => native.every.call(list, fn, scope),
  some: (list: List, fn: Callback, scope?: Foreign): boolean => native.some.call(list, fn, scope),
  reduce: (list: List, ...args: [Callback, Foreign?]): Foreign => Reflect.apply(native.reduce, list, args),
  slice: (list: List, begin?: number, end?: number): Foreign[] => native.slice.call(list, begin, end),
  splice: (list: List, ...args: Foreign[]): Foreign[] => Reflect.apply(native.splice, list, args),
  clone: (list: List): Foreign[] => native.slice.call(list),
  clean: (list: List): Foreign[] => Array.from(list).filter(item => !isEmpty(item)),
  pluck: (list: List, name: string | number): Foreign[] => Array.from(list, (item: Foreign) => item[name]),
  flatten: (list: List): Foreign[] => Array.from(list).flat(Infinity),
  merge: (...lists: Foreign[]): Foreign[] => unique(lists.flat()),
  union: (...lists: Foreign[]): Foreign[] => unique(lists.flat()),
  sum: (list: List): Foreign => Array.from<Foreign>(list).reduce((total, item) => total + item, 0),
  mean: (list: List): number | undefined => (list.length ? Arrays.sum(list) / list.length : undefined),
  sort: <T>(list: T[], compare?: (first: T, second: T) => number): T[] => list.sort(compare ?? defaultCompare),
  numericSortFn: (first: number, second: number): number => first - second,

  /** Makes an array of a list, of a lone value, or of nothing. */
  from(value: Foreign, copy?: boolean): Foreign[] {
    if (value == null) return []
    if (Array.isArray(value)) return copy ? value.slice() : value
    const isList =
      value.length !== undefined && typeof value !== 'string' && (typeof value !== 'function' || !value.apply)
    return isList ? Arrays.toArray(value) : [value]
  },

  toArray(list: List, start?: number, end?: number): Foreign[] {
    return list?.length ? native.slice.call(list, start || 0, end || undefined) : []
  },

  findBy(list: List, fn: Callback, scope?: Foreign): Foreign {
    const index = native.findIndex.call(list, (item, at) => fn.call(scope || list, item, at))
    return index < 0 ? null : list[index]
  },

  equals(first: List, second: List): boolean {
    return first.length === second.length && Array.from(first).every((item, index) => item === second[index])
  },

  include(list: Foreign[], item: unknown): void {
    if (!Arrays.contains(list, item)) list.push(item)
  },

  /** Removes the first match only. */
  remove<T>(list: T[], item: unknown): T[] {
    return Arrays.removeAt(list, Arrays.indexOf(list, item))
  },

  removeAt<T>(list: T[], index: number, count?: number): T[] {
    if (index >= 0) list.splice(index, count || 1)
    return list
  },

  erase<T>(list: T[], index: number, count: number): T[] {
    list.splice(index, count)
    return list
  },

  replace<T>(list: T[], index: number, count: number, items?: ArrayLike<T>): T[] {
    list.splice(index, count, ...Array.from(items ?? []))
    return list
  },

  insert<T>(list: T[], index: number, items: ArrayLike<T>): T[] {
    return Arrays.replace(list, index, 0, items)
  },

  move(list: Foreign[], from: number, to: number): void {
    list.splice(to, 0, ...list.splice(from, 1))
  },

  /** Appends values and the items of lists, to `target`, which may also be a lone value or missing. */
  push(target: Foreign, ...additions: Foreign[]): Foreign[] {
    const list = target === undefined ? [] : Array.isArray(target) ? target : [target]
    for (const addition of additions)
      for (const item of isIterable(addition) ? Array.from(addition) : [addition]) list.push(item)
    return list
  },

  intersect(...lists: List[]): Foreign[] {
    if (!lists.length) return []
    const shortest = lists.reduce((best, list) => (list.length < best.length ? list : best))
    return unique(shortest).filter(item => lists.every(list => Arrays.contains(list, item)))
  },

  difference(list: List, unwanted: List): Foreign[] {
    return Array.from(list).filter(item => !Arrays.contains(unwanted, item))
  },

  min(list: List, compare?: Callback): Foreign {
    const beats = (item: Foreign, best: Foreign) => (compare ? compare(best, item) === 1 : item < best)
    return Array.from(list).reduce((best, item) => (beats(item, best) ? item : best), list[0])
  },

  max(list: List, compare?: Callback): Foreign {
    const beats = (item: Foreign, best: Foreign) => (compare ? compare(best, item) === -1 : item > best)
    return Array.from(list).reduce((best, item) => (beats(item, best) ? item : best), list[0])
  },

  /** Where `item` belongs in a sorted list. The range and the comparison are optional, and may follow in any number. */
  binarySearch(list: List, item: unknown, ...rest: Foreign[]): number {
    const compare: Callback = rest.find(arg => typeof arg === 'function') ?? defaultCompare
    let low: number = typeof rest[0] === 'number' ? rest[0] : 0
    let high: number = typeof rest[1] === 'number' ? rest[1] : list.length
    while (low < high) {
      const middle = (low + high) >> 1
      if (compare(item, list[middle]) >= 0) low = middle + 1
      else high = middle
    }
    return low
  },

  /** Maps each item's key to its position, counted from one. */
  toMap(list: List, key?: string | Callback, scope?: Foreign): Options {
    return keyed(list, (item, index) => [keyOf(item, key, scope), index + 1])
  },

  /** Maps each item's key to the item. With `arrayify` 1 the values are arrays; with 2, only those of shared keys. */
  toValueMap(list: List, key?: string | Callback, scope?: Foreign, arrayify?: number): Options {
    const mode = typeof key === 'string' ? (arrayify ?? scope) : arrayify
    if (!key || !mode) return keyed(list, item => [keyOf(item, key, scope), item])
    const groups: Record<string, Foreign[]> = {}
    for (const item of Array.from(list)) (groups[keyOf(item, key, scope)] ??= []).push(item)
    const unwrapped = Object.entries(groups).map(([name, items]) => [name, items.length > 1 ? items : items[0]])
    return mode === 1 ? groups : Object.fromEntries(unwrapped)
  },

  /** Splits a list into the items that pass and those that don't. */
  partition(list: List, test: Callback = Boolean): Foreign[][] {
    const parts: Foreign[][] = [[], []]
    Array.from(list).forEach((item, index, all) => parts[test(item, index, all) ? 0 : 1].push(item))
    return parts
  },

  invoke(list: List, method: string, ...args: unknown[]): Foreign[] {
    return Array.from(list, (item: Foreign) =>
      typeof item?.[method] === 'function' ? item[method](...args) : undefined,
    )
  },
}
