import { builtin } from '../class/define'
import { toList } from '../class/plain'
import type { Callback, Foreign, Options } from '../types'
import { Aggregated } from './Aggregated'
import { createKeys } from './CollectionKey'
import { Filter } from './Filter'
import type { Grouper } from './Grouper'
import { propertyOf } from './propertyOf'
import { toFilter, toGrouper, toSorter } from './rules'
import { Sorter } from './Sorter'

/** A keyed list that keeps itself sorted, filtered and grouped, and may follow another as its `source`. */
export class Collection<T = Foreign> extends Aggregated<T> {
  static {
    builtin(this, 'Ext.util.Collection', {
      config: { rootProperty: null, decoder: null, source: null, grouper: null, autoSort: true, extraKeys: null },
      values: { isCollection: true, keyFn: null, updating: 0, multiSortLimit: 3, sorters: null, filters: null },
      differs: 'Has no observers. One `add` or `remove` event reports all the items of a change.',
    })
  }

  declare decoder: Callback | null
  declare source: Collection<T> | null
  declare grouper: Grouper | null
  declare autoSort: boolean
  declare updating: number
  declare multiSortLimit: number
  declare sorters: Collection<Sorter> | null
  declare filters: Collection<Filter> | null
  /** All items, those that the filters hide included. */
  declare $all: T[]

  construct(given?: Options): void {
    const { keyFn, sorters, filters, ...rest } = given ?? {}
    Object.assign(this, { items: [], $all: [], map: {}, length: 0 }, keyFn && { getKey: keyFn })
    super.construct(rest)
    this.initialConfig = given ?? {}
    if (sorters) this.setSorters(sorters)
    if (filters) this.setFilters(filters)
  }

  get sorted(): boolean {
    return Boolean(this.sorters?.length || this.grouper)
  }

  get filtered(): boolean {
    return Boolean(this.filters?.items.some(filter => !filter.disabled))
  }

  get grouped(): boolean {
    return Boolean(this.grouper)
  }

  get(key: Foreign): T {
    return this.getByKey(key)
  }

  add(...items: Foreign[]): Foreign {
    return this.insert(this.length, ...items)
  }

  insert(index: number, ...given: Foreign[]): Foreign {
    const items = this.decodeItems(given)
    this.splice(index, 0, items)
    return items.length === 1 ? items[0] : items
  }

  replace(item: T): void {
    const index = this.indexOfKey(this.getKey(item))
    this.insert(index < 0 ? this.length : index, item)
  }

  replaceAll(...given: Foreign[]): void {
    this.splice(0, [...this.$all], this.decodeItems(given))
  }

  /** Takes keys, or items that have them. Gives the number of items removed. */
  remove(...given: Foreign[]): number {
    const before = this.$all.length
    const ownItem = (each: Foreign) =>
      typeof each === 'object' ? (this.getByKey(this.getKey(each)) ?? each) : this.getByKey(each)
    const items = given.flat().filter(each => each != null)
    this.splice(0, items.map(ownItem).filter(Boolean))
    return before - this.$all.length
  }

  removeAt(index: number, count: number = 1): Foreign {
    const items = this.getRange(index, index + count || undefined)
    this.splice(index, items)
    return count === 1 ? (items[0] ?? false) : items.length
  }

  removeByKey(key: Foreign): T | false {
    const item = this.getByKey(key)
    return Boolean(item && this.remove(item)) && item
  }

  removeAll(): this {
    this.splice(0, this.length)
    return this
  }

  /** Empties the collection without any event, and gives what it held. */
  clear(): T[] | void {
    const { items } = this
    Object.assign(this, { items: [], $all: [], map: {}, length: 0 })
    this.generation += 1
    return items
  }

  decodeItems(given: Foreign[]): T[] {
    const items = given.flat().filter(item => item != null)
    return this.decoder ? items.map(item => this.decoder!(item)) : items
  }

  /** Removes a number of items at `index`, or the given ones, and adds others there in place of any with their keys. */
  splice(index: number, removed: number | T[] = 0, added: T[] = []): this {
    const leaving = new Set(typeof removed === 'number' ? this.items.slice(index, index + removed) : removed)
    if (this.source) {
      this.source.splice(
        index < this.length ? this.source.indexOf(this.items[index]) : this.source.length,
        [...leaving],
        added,
      )
      return this
    }
    if (!leaving.size && index >= this.length && append(this, added)) return this
    const arriving = new Map(added.map(item => [this.getKey(item) ?? item, item]))
    const stays = (item: T) => !leaving.has(item) && !arriving.has(this.getKey(item) ?? item)
    const at = index < this.length ? this.$all.indexOf(this.items[index]) : this.$all.length
    this.$all = [...this.$all.slice(0, at).filter(stays), ...arriving.values(), ...this.$all.slice(at).filter(stays)]
    this.announceChanges(this.rebuild(), added)
    return this
  }

  /** Works out the visible items anew, and gives the previous ones. */
  rebuild(): T[] {
    const previous = this.items
    if (this.source) this.$all = [...this.source.items]
    // Not through `getSortFn` and `getFilterFn`: in a collection of rules, those are made of its items.
    if (this.sorted && this.autoSort) this.$all.sort(comparatorOf(this))
    this.items = this.$all.filter(Filter.createFilterFn(this.filters))
    this.map = Object.fromEntries(this.items.map(item => [this.getKey(item), item]))
    this.length = this.items.length
    this.generation += 1
    return previous
  }

  announceChanges(previous: T[], readded: T[] = []): void {
    const [before, after, again] = [new Set(previous), new Set(this.items), new Set(readded)]
    const removed = previous.filter(item => !after.has(item))
    const added = this.items.filter(item => !before.has(item) || again.has(item))
    if (!removed.length && !added.length) return
    this.update(() => {
      if (removed.length) this.fireEvent('remove', this, { at: previous.indexOf(removed[0]), items: removed })
      if (added.length) this.fireEvent('add', this, { at: this.indexOf(added[0]), items: added })
    })
  }

  refresh(event?: string): void {
    this.rebuild()
    this.fireEvent('refresh', this)
    if (event) this.fireEvent(event, this)
  }

  itemChanged(item: T, modified?: string[], oldKey?: Foreign): void {
    const details = { item, key: this.getKey(item), oldKey, modified }
    this.update(() => {
      this.fireEvent('beforeitemchange', this, details)
      this.announceChanges(this.rebuild())
      if (oldKey !== undefined && oldKey !== details.key) this.fireEvent('updatekey', this, details)
      this.fireEvent(this.contains(item) ? 'itemchange' : 'filtereditemchange', this, details)
    })
  }

  updateKey(item: T, oldKey: Foreign): void {
    if (this.getByKey(oldKey) === item) this.itemChanged(item, undefined, oldKey)
  }

  beginUpdate(): void {
    if (!this.updating++) this.fireEvent('beginupdate', this)
  }

  endUpdate(): void {
    if (!--this.updating) this.fireEvent('endupdate', this)
  }

  update(fn: Callback, scope?: Foreign): void {
    this.beginUpdate()
    try {
      fn.call(scope ?? this, this)
    } finally {
      this.endUpdate()
    }
  }

  updateExtraKeys(keys: Options | null): void {
    Object.assign(this, createKeys(this, keys))
  }

  applySource(source: Foreign): Collection<T> | null {
    return source && !source.isCollection ? new Collection(source) : source
  }

  updateSource(source: Collection<T> | null, old?: Collection<T> | null): void {
    const follow = () => this.announceChanges(this.rebuild())
    if (old) this.mun(old, { endupdate: true, refresh: true })
    if (source) this.mon(source, { endupdate: follow, refresh: () => this.refresh() })
    this.refresh()
  }

  getSorters(): Collection<Sorter> {
    return (this.sorters ??= rulesOf(this, 'sort', given => toSorter(given, { root: this.rootProperty })))
  }

  getFilters(): Collection<Filter> {
    return (this.filters ??= rulesOf(this, 'filter', given => toFilter(given, { root: this.rootProperty })))
  }

  setSorters(sorters: Foreign): void {
    replaceRules(this.getSorters(), sorters)
  }

  setFilters(filters: Foreign): void {
    replaceRules(this.getFilters(), filters)
  }

  getFilterFn(): (item: T) => boolean {
    return Filter.createFilterFn(this.filters)
  }

  isItemFiltered(item: T): boolean {
    return !this.getFilterFn()(item)
  }

  getSortFn(): (first: T, second: T) => number {
    return comparatorOf(this)
  }

  /** Sorts any array as this collection is sorted. */
  sortData(items: T[]): T[] {
    return items.sort(this.getSortFn())
  }

  /** Sorting by a property again, with no direction, turns the order round. */
  sort(by?: Foreign, direction?: string, mode?: string): this {
    const sorters = this.getSorters()
    const toggled = typeof by === 'string' && sorters.get(by)?.direction === 'ASC' ? 'DESC' : 'ASC'
    const given = typeof by === 'string' ? { property: by, direction: direction ?? toggled } : by
    const how = typeof by === 'string' ? mode : (mode ?? direction)
    if (!by) this.refresh('sort')
    else if (how === 'append') sorters.add(given)
    else if (how === 'prepend' || how === 'multi') sorters.insert(0, given)
    else this.setSorters(given)
    if (how === 'multi') sorters.remove(sorters.items.slice(this.multiSortLimit))
    return this
  }

  sortItems(compare: Callback): void {
    this.$all.sort(compare)
    this.refresh('sort')
  }

  sortBy(compare: Callback): void {
    this.sortItems(compare)
  }

  applyGrouper(given: Foreign): Grouper | null {
    return given && toGrouper(given, { root: this.rootProperty })
  }

  updateGrouper(): void {
    this.refresh('sort')
  }

  /** A collection of collections, one for each group. */
  getGroups(): Collection | null {
    if (!this.grouper) return null
    const groups = new Collection({ keyFn: (group: Options) => group.getGroupKey() })
    // A map, since an object would put keys that are numbers in ascending order.
    const itemsByKey = new Map<string, T[]>()
    for (const item of this.items) {
      const key = this.grouper.getGroupString(item)
      if (!itemsByKey.has(key)) itemsByKey.set(key, [])
      itemsByKey.get(key)!.push(item)
    }
    for (const [key, items] of itemsByKey) {
      const group = new Collection({ keyFn: this.getKey, rootProperty: this.rootProperty })
      group.add(items)
      groups.add(Object.assign(group, { getGroupKey: () => key }))
    }
    return groups
  }

  find(
    property: string,
    value: Foreign,
    start?: number,
    starts?: boolean,
    ends?: boolean,
    ignoreCase?: boolean,
  ): T | null {
    if (value == null || value === '') return null
    const pattern = this.createValueMatcher(value, starts === false, ignoreCase === false, ends !== false)
    return this.findBy(item => pattern.test(propertyOf(item, property, this.rootProperty)), null, start)
  }

  findIndex(...args: Parameters<Collection['find']>): number {
    return this.indexOf(this.find(...args) as T)
  }

  createFiltered(
    by: Foreign,
    value?: Foreign,
    anyMatch?: boolean,
    caseSensitive?: boolean,
    exactMatch?: boolean,
  ): Collection<T> {
    const given = typeof by === 'string' ? { property: by, value, anyMatch, caseSensitive, exactMatch } : by
    const filters = toList(given).map(each => toFilter(each, { scope: value, root: this.rootProperty }))
    const matches = new Collection<T>({ keyFn: this.getKey, rootProperty: this.rootProperty })
    matches.add(this.items.filter(Filter.createFilterFn(filters)))
    return matches
  }

  filterBy(fn: Callback, scope?: Foreign): Collection<T> {
    return this.createFiltered(fn, scope)
  }

  /** The copy has the sorters and filters that this one was created with. */
  clone(): Collection<T> {
    const copy = this.createFiltered([])
    const { sorters, filters } = this.initialConfig ?? {}
    if (sorters) copy.setSorters(sorters)
    if (filters) copy.setFilters(filters)
    return copy
  }
}

function comparatorOf({ grouper, sorters }: Collection): Callback {
  return Sorter.createComparator([...toList(grouper), ...(sorters?.items ?? [])])
}

/** Adds one new item at the end without a rebuild, so that filling a collection in a loop takes linear time. */
function append<T>(collection: Collection<T>, added: T[]): boolean {
  const key = added.length === 1 ? collection.getKey(added[0]) : undefined
  if (key == null || collection.sorted || collection.filtered || collection.containsKey(key)) return false
  const at = collection.length++
  collection.$all[at] = collection.items[at] = collection.map[key] = added[0]
  collection.generation += 1
  collection.update(() => collection.fireEvent('add', collection, { at, items: added }))
  return true
}

/** The sorters or filters of `owner`, which refreshes whenever they change. */
function rulesOf(owner: Collection, event: string, decode: Callback): Collection {
  const refresh = () => owner.refresh(event)
  const listener = { onSorterChange: refresh, onFilterChange: refresh }
  const decoder = (given: Foreign) => Object.assign(decode(given), { owner: listener })
  return new Collection({ decoder, listeners: { endupdate: refresh } })
}

export function replaceRules(rules: Collection, given: Foreign): void {
  rules.splice(0, rules.length, rules.decodeItems(given?.items ?? [given]))
}
