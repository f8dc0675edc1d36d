import { builtin } from '../class/define'
import { toList } from '../class/plain'
import { isLegacy } from '../edition'
import { Arrays } from '../lang/Arrays'
import type { Callback, Foreign, Options } from '../types'
import { Filter } from './Filter'
import { KeyedList } from './KeyedList'
import { propertyOf } from './propertyOf'
import { toSorter } from './rules'
import { Sorter } from './Sorter'

/** A list whose items can also be found by key. */
export class MixedCollection<T = Foreign> extends KeyedList<T> {
  static {
    builtin(this, 'Ext.util.MixedCollection', { values: { isMixedCollection: true, allowFunctions: false } })
  }

  declare keys: Foreign[]
  declare allowFunctions: boolean
  declare $sorters?: Sorter[]
  declare $order?: Callback

  /** Takes a config, or `(allowFunctions, getKey)`. */
  construct(given?: Options | boolean, getKey?: Callback): void {
    Object.assign(this, { items: [], keys: [], map: {}, length: 0 })
    Object.assign(this, typeof given === 'object' ? given : { allowFunctions: given === true }, getKey && { getKey })
    super.construct()
  }

  keyAt(index: number): Foreign {
    return this.keys[index]
  }

  /** Takes an item, a key and an item, or an array of items. One that has the key already gives way. */
  add(...args: Foreign[]): T {
    if (args.length === 1 && Array.isArray(args[0])) return args[0].map(item => this.add(item)) as T
    const [key, item] = entryOf(this, args)
    return isLegacy && key != null && this.containsKey(key)
      ? this.replace(key, item)
      : this.insert(this.length, key, item)
  }

  addAll(...args: Foreign[]): void {
    const [first] = args
    if (args.length > 1 || Array.isArray(first)) for (const item of args.length > 1 ? args : first) this.add(item)
    else {
      for (const [key, item] of Object.entries(first ?? {})) {
        if (this.allowFunctions || typeof item !== 'function') this.add(key, item)
      }
    }
  }

  /** Takes an item, a key and an item, or an array of items. An item that has the key already is moved. */
  insert(index: number, ...args: Foreign[]): Foreign {
    if (args.length === 1 && Array.isArray(args[0])) return args[0].map((item, at) => this.insert(index + at, item))
    const [key, item] = entryOf(this, args)
    const known = key == null ? -1 : this.indexOfKey(key)
    if (known >= 0) take(this, known)
    // Since Ext 4, the index is that from before the item has left its old place.
    const at = Math.min(!isLegacy && known >= 0 && known < index ? index - 1 : index, this.length)
    this.items.splice(at, 0, item)
    this.keys.splice(at, 0, key)
    if (key != null) this.map[key] = item
    this.length += 1
    this.generation += 1
    this.fireEvent('add', at, item, key)
    return item
  }

  replace(...args: Foreign[]): T {
    const [key, item] = entryOf(this, args)
    if (key == null || !this.containsKey(key)) return this.add(key, item)
    const old = this.map[key]
    this.items[this.indexOfKey(key)] = this.map[key] = item
    this.generation += 1
    this.fireEvent('replace', key, old, item)
    return item
  }

  updateKey(oldKey: Foreign, newKey: Foreign): void {
    const index = this.indexOfKey(oldKey)
    if (index < 0) return
    delete this.map[oldKey]
    this.map[(this.keys[index] = newKey)] = this.items[index]
    this.generation += 1
  }

  remove(item: T): T | false {
    return this.removeAt(this.indexOf(item))
  }

  removeAt(index: number): T | false {
    if (!(index >= 0 && index < this.length)) return false
    const [key, item] = take(this, index)
    this.fireEvent('remove', item, key)
    return item
  }

  removeAtKey(key: Foreign): T | false {
    return this.removeAt(this.indexOfKey(key))
  }

  removeKey(key: Foreign): T | false {
    return this.removeAtKey(key)
  }

  removeRange(index: number, count: number = 1): T | false {
    return (
      this.items
        .slice(index, index + count)
        .map(item => this.remove(item))
        .at(-1) ?? false
    )
  }

  removeAll(items?: T[]): this {
    for (const item of [...(items ?? this.items)]) this.remove(item)
    return this
  }

  clear(): void {
    Object.assign(this, { items: [], keys: [], map: {}, length: 0 })
    this.generation += 1
    this.fireEvent('clear')
  }

  indexOfKey(key: Foreign): number {
    return this.containsKey(key) ? this.keys.findIndex(each => String(each) === String(key)) : -1
  }

  /** By key, or else by position. */
  get(key: Foreign): T {
    return this.containsKey(key) || typeof key !== 'number' ? this.getByKey(key) : this.items[key]
  }

  item(key: Foreign): T {
    return this.get(key)
  }

  itemAt(index: number): T {
    return this.getAt(index)
  }

  key(key: Foreign): T {
    return this.getByKey(key)
  }

  /** `end` is included. The items come in reverse if it is before `start`. */
  getRange(start?: number, end?: number | null): T[] {
    const from = Math.max(0, start || 0)
    if (end == null) return this.items.slice(from)
    return from <= end ? this.items.slice(from, end + 1) : this.items.slice(Math.max(0, end), from + 1).reverse()
  }

  find(fn: Callback, scope?: Foreign): T | null {
    return this.findBy(fn, scope)
  }

  findIndex(property: string, value: Foreign, start?: number, anyMatch?: boolean, caseSensitive?: boolean): number {
    if (value == null || value === '') return -1
    const pattern = this.createValueMatcher(value, anyMatch, caseSensitive)
    return this.findIndexBy(item => item && pattern.test(item[property]), null, start)
  }

  /** A new collection of the items that match a property's value, or filters. */
  filter(property: Foreign, value?: Foreign, anyMatch?: boolean, caseSensitive?: boolean): MixedCollection<T> {
    const filters =
      typeof property === 'string' ? [new Filter({ property, value, anyMatch, caseSensitive })] : toList(property)
    return this.filterBy(Filter.createFilterFn(filters))
  }

  filterBy(fn: Callback, scope?: Foreign): MixedCollection<T> {
    const matches = new MixedCollection<T>(this.allowFunctions, this.getKey)
    this.eachKey((key, item) => fn.call(scope || this, item, key) && matches.add(key, item))
    return matches
  }

  clone(): MixedCollection<T> {
    return this.filterBy(() => true)
  }

  sum(property: string, root?: string, start?: number, end?: number): number {
    return Arrays.sum(this.getRange(start, end).map(item => propertyOf(item, property, root)))
  }

  /**
   * Takes a property and a direction, sorters, or Ext 3's direction and comparison. With no direction, sorting by a
   * property again turns the order round. With nothing, the last sorters apply again.
   */
  sort(by?: Foreign, direction?: Foreign): void {
    if (by === undefined ? isLegacy : /^(asc|desc)$/i.test(by)) return this.sortBy(directed(by, direction))
    const isAscending = this.$sorters?.some(sorter => sorter.property === by && sorter.direction === 'ASC')
    const given = typeof by === 'string' ? { property: by, direction: direction ?? (isAscending ? 'DESC' : 'ASC') } : by
    if (given) this.$sorters = toList(given).map(each => toSorter(each))
    if (this.$sorters) this.sortBy(Sorter.createComparator(this.$sorters))
  }

  /** Where `item` belongs, if the collection is sorted by `compare`. */
  findInsertionIndex(item: T, compare?: Callback): number {
    return Arrays.binarySearch(this.items, item, compare ?? this.$order)
  }

  sortBy(compare: Callback): void {
    this.$order = compare
    arrange(this, (first, second) => compare(this.items[first], this.items[second]))
  }

  sortByKey(direction?: string, compare?: Callback): void {
    const byText: Callback = (first, second) =>
      Arrays.defaultCompare(String(first).toUpperCase(), String(second).toUpperCase())
    const order = directed(direction, compare ?? byText)
    arrange(this, (first, second) => order(this.keys[first], this.keys[second]))
  }

  keySort(direction?: string, compare?: Callback): void {
    this.sortByKey(direction, compare)
  }

  /** Moves items by a map from old to new positions. The others fill the gaps in order. */
  reorder(moves: Record<number, number>): void {
    const rest = [...this.items.keys()].filter(index => !(index in moves))
    const sources = new Map(Object.entries(moves).map(([from, to]) => [to, Number(from)]))
    const order = this.items.map((_, index) => sources.get(index) ?? rest.shift())
    arrange(this, (first, second) => order.indexOf(first) - order.indexOf(second))
  }
}

function entryOf(collection: MixedCollection, args: Foreign[]): Foreign[] {
  return args.length === 1 ? [collection.getKey(args[0]), args[0]] : args
}

function take(collection: MixedCollection, index: number): Foreign[] {
  const [key] = collection.keys.splice(index, 1)
  delete collection.map[key]
  collection.length -= 1
  collection.generation += 1
  return [key, collection.items.splice(index, 1)[0]]
}

function directed(direction: string | undefined, compare: Callback = Arrays.defaultCompare): Callback {
  return direction?.toUpperCase() === 'DESC' ? (first, second) => -compare(first, second) : compare
}

/** Sorts items and keys together, by a comparison of their positions. */
function arrange(collection: MixedCollection, compare: (first: number, second: number) => number): void {
  const order = [...collection.items.keys()].sort(compare)
  for (const list of [collection.items, collection.keys]) {
    const arranged = order.map(index => list[index])
    Object.assign(list, arranged)
  }
  collection.generation += 1
  collection.fireEvent('sort', collection)
}
