import { builtin } from '../../class/define'
import { isLegacy, isTouch } from '../../edition'
import type { Foreign, Options } from '../../types'
import type { Sorter } from '../../util/Sorter'
import type { Model } from '../Model'
import { type DataState, reduxStore } from '../redux'
import type { StorePatch, StoreState } from '../state/actions'
import { LiveStore, type StoreAction } from '../state/LiveStore'
import { recordAt } from '../state/records'
import { toSerial } from '../state/serial'
import { insertionIndex, isByField, isInOrder, runsOf, sortRecords } from './ordering'
import { RecordCollection } from './RecordCollection'
import { SearchableStore } from './SearchableStore'

/** A store that mirrors another. */
export interface Follower {
  onSourceRefresh(): void
  onSourceAdd(records: Model[]): void
  onSourceRemove(records: Model[], silent?: boolean): void
  afterChange(record: Model, modified: string[] | null | undefined, type: string): void
  onIdChanged(record: Model, oldId: Foreign, id: Foreign): void
}

const keysOf = (records: Model[]): number[] => records.map(record => record.internalId)

/** Keeps a list of records sorted and filtered, in step with its entry in the Redux state. */
export abstract class LocalStore extends SearchableStore {
  static {
    builtin(this as Foreign, 'Ext.data.LocalStore', { values: { loading: false, totalCount: 0 } })
  }

  declare $live: LiveStore
  declare $followers: Set<Follower>
  declare loading: boolean
  declare totalCount: number

  abstract insert(index: number, records: Foreign): Foreign
  abstract remove(records: Foreign): Foreign
  abstract removeAll(silent?: boolean): Foreign

  construct(given?: Options): void {
    this.data = new RecordCollection({ store: this })
    this.$live = new LiveStore(this)
    this.$followers = new Set()
    super.construct(given)
    Object.assign(this.data, { sorters: this.sorters, filters: this.filters })
    this.publishStatus()
  }

  /** Called for each record that comes into the store. */
  admitRecord(record: Model): void {
    this.$live.hold(record)
  }

  dismissRecord(record: Model): void {
    this.$live.letGo(record)
  }

  publishStatus(action: StoreAction = 'markStore', patch?: Partial<StorePatch>): void {
    const { storeId, loading, totalCount, currentPage } = this
    const [sorters, filters] = [this.sorters, this.filters].map(rules =>
      rules.items.map(rule => toSerial({ ...rule.serialize() })),
    )
    this.$live.publish(action, { storeId, loading, totalCount, currentPage, sorters, filters, ...patch })
  }

  /** Makes `all` the store's list, of which `visible` pass the filters. */
  showRecords(action: StoreAction, all: Model[], visible = all, inserted?: StorePatch['inserted']): void {
    this.data.show(all, visible)
    const order = inserted ? { inserted } : { records: keysOf(all) }
    this.publishStatus(action, { ...order, visible: visible === all ? null : keysOf(visible) })
  }

  /** Gives the list itself if there is no filter. */
  passingRecords(records: Model[]): Model[] {
    const filters = this.localFilters()
    return filters.length ? records.filter(record => filters.every(filter => filter.filter(record))) : records
  }

  refreshRecords(action: StoreAction, silent?: boolean): void {
    const all = action === 'filterRecords' ? this.data.$all : sortRecords(this.data.$all, this.localSorters())
    this.showRecords(action, all, this.passingRecords(all))
    this.announceRefresh(silent)
  }

  announceRefresh(silent?: boolean): void {
    for (const follower of this.$followers) follower.onSourceRefresh()
    if (silent) return
    this.fireEvent('datachanged', this)
    this.fireEvent('refresh', this)
  }

  /** Replaces all records, without an event. Of two with the same id, the later one stays. */
  replaceRecords(action: StoreAction, records: Model[], sorts = true): void {
    const map: Record<string, Model> = Object.create(null)
    let unique = records.slice()
    let hasTwins = false
    for (const record of records) {
      hasTwins ||= map[record.id] !== undefined
      map[record.id] = record
    }
    if (hasTwins) unique = [...new Set(records)].filter(record => map[record.id] === record)
    for (const record of this.data.$all) if (map[record.id] !== record) this.dismissRecord(record)
    for (const record of unique) this.admitRecord(record)
    this.data.map = map
    const all = sorts ? sortRecords(unique, this.localSorters()) : unique
    this.showRecords(action, all, this.passingRecords(all))
  }

  /** Inserts records at a visible position, or where they sort, in place of any with their ids. */
  insertRecords(index: number, given: Model[]): void {
    const { data } = this
    const records = given.length > 1 ? [...new Map(given.map(record => [String(record.id), record])).values()] : given
    const replaced = records.flatMap(record => data.map[record.id] ?? [])
    const next = data.items.slice(index, index + replaced.length + 1).find(record => !replaced.includes(record))
    this.beginUpdate()
    if (replaced.length) this.removeRecords(replaced, true, true)
    const sorters = this.autoSort && !isLegacy ? this.localSorters() : []
    const before = data.$all
    const unsortedAt = next ? before.indexOf(next) : before.length
    const at = sorters.length ? insertionIndex(before, records[0], sorters) : unsortedAt
    const isRun = records.length === 1 || !sorters.length
    const joined = before.slice(0, at).concat(records, before.slice(at))
    const all = isRun ? joined : sortRecords(before.concat(records), sorters)
    for (const record of records) {
      data.map[record.id] = record
      this.admitRecord(record)
    }
    const shown = this.passingRecords(records)
    const visible = shown === records ? all : among(all, data.items, shown)
    this.showRecords('addRecords', all, visible, isRun ? { at, keys: keysOf(records) } : undefined)
    if (replaced.length && !isLegacy) this.announceReorder()
    else this.announceAdded(shown, visible === all && isRun ? [{ at, items: records }] : undefined)
    this.endUpdate()
  }

  /** Records that change places make views start over, but the data counts as unchanged. */
  announceReorder(): void {
    this.announceRefresh(true)
    this.fireEvent('refresh', this)
  }

  announceAdded(records: Model[], runs = runsOf(this.data.items, records)): void {
    if (!records.length) return
    for (const { at, items } of runs) this.fireEvent('add', this, items, at)
    if (isTouch) this.fireEvent('addrecords', this, records)
    if (!isLegacy) this.fireEvent('datachanged', this)
    for (const follower of this.$followers) follower.onSourceAdd(records)
  }

  /** Takes records out. Those that are about to come back count as moved. */
  removeRecords(records: Model[], isMove = false, silent = false): void {
    const { data } = this
    const gone = new Set(records)
    const runs = runsOf(data.items, records).reverse()
    const all = data.$all.filter(record => !gone.has(record))
    this.beginUpdate()
    for (const record of records) {
      delete data.map[record.id]
      this.dismissRecord(record)
    }
    this.showRecords('removeRecords', all, data.items === data.$all ? all : data.items.filter(each => !gone.has(each)))
    this.announceRemoved(runs, isMove, silent)
    this.endUpdate()
  }

  announceRemoved(runs: { at: number; items: Model[] }[], isMove: boolean, silent = false): void {
    if (!runs.length) return
    const records = runs.flatMap(run => run.items)
    for (const { at, items } of silent ? [] : runs) {
      if (!isLegacy) this.fireEvent('remove', this, items, at, isMove || null)
      else for (const record of items) this.fireEvent('remove', this, record, at)
    }
    if (isTouch && !silent) {
      const positions = runs.flatMap(({ at, items }) => items.map((_, offset) => at + offset))
      this.fireEvent('removerecords', this, records, positions)
    }
    if (!isLegacy && !silent) this.fireEvent('datachanged', this)
    for (const follower of this.$followers) follower.onSourceRemove(records, silent)
  }

  afterChange(record: Model, modified: string[] | null | undefined, type: string): void {
    if (!this.$live.holds(record)) return
    this.beginUpdate()
    this.data.generation += 1
    // Before Ext 4, an edited record stays where it is.
    if (!isLegacy) this.repositionRecord(record, modified)
    for (const follower of this.$followers) follower.afterChange(record, modified, type)
    this.onUpdate(record, type, modified)
    if (isLegacy) this.fireEvent('update', this, record, type)
    else this.fireEvent('update', this, record, type, modified, { item: record, modified, meta: type })
    if (isTouch) this.fireEvent('updaterecord', this, record, this.indexOf(record), this.indexOf(record), modified)
    this.endUpdate()
  }

  onUpdate(_record: Model, _type: string, _modified?: string[] | null): void {}

  /** Moves, hides or shows a record as its new values demand. */
  repositionRecord(record: Model, modified?: string[] | null): void {
    const { data } = this
    const sorters = this.autoSort ? this.localSorters() : []
    const mayMove = sorters.some((each: Sorter) => !modified || !isByField(each) || modified.includes(each.property))
    const moves = mayMove && !isInOrder(data.$all, data.$all.indexOf(record), sorters)
    const isFiltered = data.items !== data.$all
    if (!moves && !isFiltered) return
    const from = data.items.indexOf(record)
    const isShown = this.passingRecords([record]).length > 0
    if (!moves && isShown === from >= 0) return

    const all = moves ? data.$all.filter(each => each !== record) : data.$all
    if (moves) all.splice(insertionIndex(all, record, sorters), 0, record)
    const others = data.items.filter(each => each !== record)
    const visible = isFiltered ? among(all, others, isShown ? [record] : []) : all
    this.showRecords(moves ? 'sortRecords' : 'filterRecords', all, visible)
    if (from >= 0 && isShown) this.announceReorder()
    else if (from >= 0) this.announceRemoved([{ at: from, items: [record] }], false)
    else if (isShown) this.announceAdded([record])
  }

  onIdChanged(record: Model, oldId: Foreign, id: Foreign): void {
    if (this.data.map[oldId] !== record) return
    delete this.data.map[oldId]
    this.data.map[id] = record
    for (const follower of this.$followers) follower.onIdChanged(record, oldId, id)
    this.fireEvent('idchanged', this, record, oldId, id)
  }

  /** Follows an outside change of the state, as far as it concerns records that the store still has. */
  adoptState(entry: StoreState, previous: DataState): void {
    const { records } = reduxStore.getState()
    const isChanged = (key: number): boolean => recordAt(records, key) !== recordAt(previous.records, key)
    if (entry !== previous.stores[entry.key]) {
      const byKey = new Map(this.data.$all.map(record => [record.internalId, record]))
      const find = (keys: number[]): Model[] => keys.flatMap(key => byKey.get(key) ?? [])
      const listed = new Set(entry.records)
      const all = [...find(entry.records), ...this.data.$all.filter(record => !listed.has(record.internalId))]
      this.data.show(all, entry.visible || listed.size < all.length ? find(entry.visible ?? entry.records) : all)
    } else if (!entry.records.some(isChanged)) return
    this.fireEvent('datachanged', this)
    this.fireEvent('refresh', this)
  }

  doDestroy(): void {
    for (const record of this.data.$all) this.dismissRecord(record)
    this.data.map = Object.create(null)
    this.data.show([])
    this.announceRefresh(true)
    this.$live.close()
  }
}

/** The records of `all` that are in either list, in the order of `all`. */
function among(all: Model[], first: Model[], second: Model[]): Model[] {
  const wanted = new Set(first.concat(second))
  return all.filter(record => wanted.has(record))
}
