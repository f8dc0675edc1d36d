import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { Observable } from '../../class/Observable'
import { isPlainObject, toList } from '../../class/plain'
import type { Callback, Foreign, Options } from '../../types'
import { type Collection, replaceRules } from '../../util/Collection'
import type { Filter } from '../../util/Filter'
import type { Grouper } from '../../util/Grouper'
import { FilterCollection, SorterCollection } from '../../util/ruleCollections'
import { toFilter, toGrouper, toSorter } from '../../util/rules'
import type { Sorter } from '../../util/Sorter'
import { takeAssignedConfigs } from '../assignedConfigs'
import { SortTypes } from '../field/sortTypes'
import type { ModelClass } from '../Model'
import type { StoreAction } from '../state/LiveStore'
import { storesById } from './registry'

const config = {
  storeId: null as string | null,
  autoDestroy: undefined as boolean | undefined,
  remoteSort: false,
  remoteFilter: false,
  remoteGroup: false,
  autoSort: true,
  statefulFilters: false,
  groupField: undefined as string | undefined,
  groupDir: 'ASC',
  grouper: null as Foreign,
  pageSize: 25 as number | null,
}

export interface AbstractStore extends Configured<typeof config> {}

/** The rules of a store: its sorters, filters and grouper. Subclasses hold the records that they apply to. */
export abstract class AbstractStore extends Observable {
  static {
    builtin(this as Foreign, 'Ext.data.AbstractStore', {
      config: { ...config, sorters: null, filters: null },
      values: {
        $configPrefixed: false,
        isStore: true,
        id: null,
        currentPage: 1,
        updating: 0,
        defaultSortDirection: 'ASC',
        multiSortLimit: 3,
        groupers: null,
      },
      readElsewhere: ['type'],
    })
  }

  declare isStore: boolean
  declare id: string | null
  declare currentPage: number
  declare updating: number
  declare defaultSortDirection: string
  declare multiSortLimit: number
  declare sorters: Collection<Sorter>
  declare filters: Collection<Filter>
  declare groupers: Foreign
  declare suppressNextFilter?: boolean
  declare $ignoresRules?: boolean

  abstract getModel(): ModelClass
  abstract refreshRecords(action: StoreAction, silent?: boolean): void

  construct(given?: Options): void {
    const assigned = takeAssignedConfigs(this, 'data')
    this.sorters = createRules(this, 'onSorterEndUpdate', rule => recordSorter(this, rule))
    this.filters = createRules(this, 'onFilterEndUpdate', recordFilter)
    super.construct({ ...assigned, ...given })
    this.quietly(() => {
      if (this.groupers && !this.grouper) this.setGrouper(toList(this.groupers)[0])
      if (this.groupField && !this.grouper) this.setGrouper({ property: this.groupField, direction: this.groupDir })
    })
    if (!this.storeId && this.id) this.setStoreId(this.id)
  }

  /** Changes rules without applying them. */
  quietly(change: () => void): void {
    const outer = this.$ignoresRules
    this.$ignoresRules = true
    try {
      change()
    } finally {
      this.$ignoresRules = outer
    }
  }

  getId(): string | null {
    return this.id ?? this.storeId
  }

  updateStoreId(id: string | null, old?: string | null): void {
    if (old && storesById.getByKey(old) === this) storesById.removeAtKey(old)
    if (id) storesById.add(id, this)
  }

  beginUpdate(): void {
    if (!this.updating++) this.fireEvent('beginupdate')
  }

  endUpdate(): void {
    if (!this.updating || --this.updating) return
    this.fireEvent('endupdate')
    this.onEndUpdate()
  }

  onEndUpdate(): void {}

  /** Asks the server for the records under the current rules. */
  loadByRules(_done?: Callback): void {}

  updateRemoteSort(): void {
    if (!this.isConfiguring && this.localSorters().length) this.refreshRecords('sortRecords')
  }

  updateRemoteFilter(): void {
    if (!this.isConfiguring && this.filters.length) this.refreshRecords('filterRecords')
  }

  getSorters(): Collection<Sorter> {
    return this.sorters
  }

  setSorters(sorters: Foreign): void {
    replaceRules(this.sorters, sorters)
  }

  /** The grouper and the sorters that order the records here, rather than on the server. */
  localSorters(): Sorter[] {
    return this.remoteSort ? [] : [...toList(this.grouper), ...this.sorters.items]
  }

  /** Sorting by a field again, with no direction, turns the order round. */
  sort(by?: Foreign, direction?: string, mode?: string): void {
    const { sorters } = this
    if (!by) return this.onSorterEndUpdate()
    const how = typeof by === 'string' ? mode : (mode ?? direction)
    sorters.update(() => {
      const given = toList(typeof by === 'string' ? [namedSorter(this, by, direction)] : by)
      if (how === 'append') sorters.add(given)
      else if (how === 'prepend' || how === 'multi') sorters.insert(0, given)
      else this.setSorters(given)
      if (how === 'multi') sorters.remove(sorters.items.slice(this.multiSortLimit))
    })
  }

  onSorterEndUpdate(): void {
    const sorters = this.sorters.getRange()
    if (!sorters.length) this.refreshRecords('sortRecords', true)
    if (sorters.length && this.remoteSort) return this.loadByRules(() => this.fireEvent('sort', this, sorters))
    if (sorters.length) {
      this.fireEvent('beforesort', this, sorters)
      this.refreshRecords('sortRecords')
    }
    this.fireEvent('sort', this, sorters)
  }

  isSorted(): boolean {
    return this.sorters.length > 0 || this.isGrouped()
  }

  getFilters(): Collection<Filter> {
    return this.filters
  }

  setFilters(filters: Foreign): void {
    replaceRules(this.filters, filters)
  }

  localFilters(): Filter[] {
    return this.remoteFilter ? [] : this.filters.items.filter(filter => !filter.disabled)
  }

  filter(filters?: Foreign, value?: Foreign, suppressEvent?: boolean): void {
    if (!filters) this.onFilterEndUpdate()
    else this.addFilter(typeof filters === 'string' ? { property: filters, value } : filters, suppressEvent)
  }

  filterBy(fn: Callback, scope?: Foreign): void {
    this.addFilter({ filterFn: fn, scope: scope ?? this })
  }

  addFilter(filters: Foreign, suppressEvent?: boolean): void {
    changeFilters(this, suppressEvent, () => this.filters.add(filters))
  }

  removeFilter(filter: Foreign, suppressEvent?: boolean): void {
    const isSame = (each: Filter): boolean => each === filter || each.id === filter || each.filterFn === filter
    changeFilters(this, suppressEvent, () => this.filters.remove(this.filters.items.filter(isSame)))
  }

  clearFilter(suppressEvent?: boolean): void {
    changeFilters(this, suppressEvent, () => this.filters.removeAll())
  }

  onFilterEndUpdate(): void {
    const silent = this.suppressNextFilter
    if (!this.remoteFilter) this.refreshRecords('filterRecords', silent)
    else {
      this.currentPage = 1
      if (!silent) this.loadByRules()
    }
    this.fireEvent('filterchange', this, this.filters.getRange())
  }

  isFiltered(): boolean {
    return this.filters.length > 0
  }

  applyGrouper(given: Foreign): Grouper | null {
    return given ? toGrouper(given, { root: 'data', direction: this.getGroupDir() }) : null
  }

  updateGrouper(grouper: Grouper | null): void {
    if (this.isConfiguring || this.$ignoresRules) return
    const announce = (): unknown => this.fireEvent('groupchange', this, grouper)
    if ((this.remoteSort || this.remoteGroup) && (grouper || this.sorters.length)) return this.loadByRules(announce)
    this.refreshRecords('sortRecords')
    announce()
  }

  group(grouper?: Foreign, direction?: string): void {
    if (grouper && grouper === this.grouper) return this.updateGrouper(grouper)
    if (!grouper) this.groupField = undefined
    this.setGrouper(
      typeof grouper === 'string' ? { property: grouper, direction: direction ?? this.groupDir } : grouper,
    )
  }

  updateGroupField(field?: string): void {
    if (!this.isConfiguring) this.group(field)
  }

  updateGroupDir(direction: string): void {
    if (this.isConfiguring || !this.grouper) return
    this.grouper.setDirection(direction)
    this.updateGrouper(this.grouper)
  }

  getGroupField(): string {
    return this.grouper?.property ?? this.groupField ?? ''
  }

  clearGrouping(): void {
    this.group(null)
  }

  isGrouped(): boolean {
    return Boolean(this.grouper)
  }

  getState(): Options | undefined {
    const state: Options = {}
    if (this.sorters.length) state.sorters = this.sorters.items.map(sorter => sorter.getState())
    if (this.statefulFilters)
      state.filters = this.filters.items.filter(each => !each.filterFn).map(each => each.getState())
    if (this.grouper) state.grouper = this.grouper.getState()
    return Object.keys(state).length ? state : undefined
  }

  applyState({ sorters, filters, grouper }: Options): void {
    if (sorters) this.setSorters(sorters)
    if (filters) this.setFilters(filters)
    if (grouper) this.setGrouper(grouper)
  }

  destroy(): void {
    if (this.destroyed) return
    this.destroying = true
    this.doDestroy()
    this.updateStoreId(null, this.storeId)
    super.destroy()
    this.destroying = false
  }

  doDestroy(): void {}
}

function createRules(
  store: AbstractStore,
  hook: 'onSorterEndUpdate' | 'onFilterEndUpdate',
  decode: Callback,
): Collection {
  const owner = { onSorterChange: () => rules.update(() => {}), onFilterChange: () => rules.update(() => {}) }
  const cls = hook === 'onSorterEndUpdate' ? SorterCollection : FilterCollection
  const rules: Collection = new cls({ decoder: (rule: Foreign) => Object.assign(decode(rule), { owner }) })
  rules.on('endupdate', () => void (store.isConfiguring || store.$ignoresRules || store[hook]()))
  return rules
}

function changeFilters(store: AbstractStore, silent: boolean | undefined, change: () => void): void {
  store.suppressNextFilter = silent
  change()
  store.suppressNextFilter = false
}

function namedSorter(store: AbstractStore, property: string, direction?: string): Foreign {
  const sorter = store.sorters.get(property)
  if (!sorter) return { property, direction }
  if (direction) sorter.setDirection(direction)
  else sorter.toggle()
  return sorter
}

/** A sorter of records, which compares values as their field's `sortType` says. */
function recordSorter(store: AbstractStore, given: Foreign): Sorter {
  const config = isPlainObject(given)
    ? { sorterFn: given.fn, ...given, direction: given.direction ?? store.defaultSortDirection }
    : given
  const sorter = toSorter(config, { direction: store.defaultSortDirection })
  sorter.root ??= 'data'
  const sortType = store.getModel()?.getField(sorter.property)?.sortType
  if (!sorter.transform && sortType && sortType !== SortTypes.none) sorter.transform = sortType
  return sorter
}

function recordFilter(given: Foreign): Filter {
  const filter = toFilter(given.fn && !given.isFilter ? { ...given, filterFn: given.fn } : given)
  filter.root ??= 'data'
  return filter
}
