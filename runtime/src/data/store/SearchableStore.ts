import { builtin } from '../../class/define'
import { Arrays } from '../../lang/Arrays'
import type { Callback, Foreign, Options } from '../../types'
import { Collection } from '../../util/Collection'
import { createKeys } from '../../util/CollectionKey'
import { isBlank } from '../field/blank'
import type { Model } from '../Model'
import { AbstractStore } from './AbstractStore'
import type { RecordCollection } from './RecordCollection'

type Match = [anyMatch?: boolean, caseSensitive?: boolean, exactMatch?: boolean]

/** Everything that only reads a store's records: finding, iterating, grouping and aggregates. */
export abstract class SearchableStore extends AbstractStore {
  static {
    builtin(this as Foreign, 'Ext.data.SearchableStore', { config: { extraKeys: null } })
  }

  declare data: RecordCollection
  declare $groups?: { generation: number; groups: Collection }

  updateExtraKeys(declared: Options | null): void {
    const keys = createKeys(this.data, declared)
    for (const owner of [this, this.data]) Object.assign(owner, keys)
  }

  getData(): RecordCollection {
    return this.data
  }

  getDataSource(): RecordCollection {
    return this.data.getSource() ?? this.data
  }

  getCount(): number {
    return this.data.length
  }

  getAt(index: number): Model {
    return this.data.items[index] ?? null
  }

  /** `end` is included. */
  getRange(start?: number, end?: number, options?: Options): Model[] {
    const records = this.data.items.slice(start ?? 0, typeof end === 'number' ? end + 1 : undefined)
    options?.callback?.call(options.scope ?? this, records, start, end, options)
    return records
  }

  /** Finds records that a filter hides, too. */
  getById(id: Foreign): Model | null {
    return this.getDataSource().getByKey(id) ?? null
  }

  getByInternalId(id: Foreign): Model | null {
    return this.data.$all.find(record => record.internalId === Number(id)) ?? null
  }

  contains(record: Model): boolean {
    return this.data.contains(record)
  }

  indexOf(record: Model): number {
    return this.data.indexOf(record)
  }

  indexOfId(id: Foreign): number {
    return this.indexOf(this.getById(id)!)
  }

  /** The records in view, with `filtered` the hidden ones too. */
  recordsIncluding(include?: Options): Model[] {
    return include?.filtered ? this.data.$all : this.data.items
  }

  each(fn: Callback, scope?: Foreign, include?: boolean | Options): void {
    const records = [...this.recordsIncluding(include === true ? { filtered: true } : include || undefined)]
    records.some((record, index) => fn.call(scope ?? record, record, index, records.length) === false)
  }

  find(field: string, value: Foreign, start?: number, ...match: Match): number {
    if (isBlank(value)) return -1
    return this.data.findIndexBy(matcher(this, field, value, match), null, start)
  }

  findRecord(field: string, value: Foreign, start?: number, ...match: Match): Model | null {
    return this.getAt(this.find(field, value, start, ...match)) ?? null
  }

  findExact(field: string, value: Foreign, start?: number): number {
    return this.findBy(record => record.isEqual(record.get(field), value), this, start)
  }

  findBy(fn: Callback, scope?: Foreign, start?: number): number {
    return this.data.findIndexBy(fn, scope ?? this, start)
  }

  query(field: string, value: Foreign, ...match: Match): Collection<Model> {
    return this.queryBy(matcher(this, field, value, match))
  }

  /** Searches the records that a filter hides, too. */
  queryBy(fn: Callback, scope?: Foreign): Collection<Model> {
    return collectionOf(this.data.$all.filter(record => fn.call(scope ?? this, record, record.id)))
  }

  queryRecords(field: string, value: Foreign): Model[] {
    return this.data.$all.filter(record => record.get(field) === value)
  }

  queryRecordsBy(fn: Callback, scope?: Foreign): Model[] {
    return this.data.$all.filter(record => fn.call(scope ?? this, record) === true)
  }

  collect(field: string, allowNull?: boolean | Options, bypassFilter?: boolean): Foreign[] {
    const options = typeof allowNull === 'object' && allowNull ? allowNull : { allowNull, filtered: bypassFilter }
    const distinct = new Map<string, unknown>()
    for (const value of valuesOf(this.recordsIncluding(options), field)) {
      if ((options.allowNull || !isBlank(value)) && !distinct.has(String(value))) distinct.set(String(value), value)
    }
    return [...distinct.values()]
  }

  /** A collection with a collection of records for each group, in the store's order. */
  getGroups(): Collection | null {
    if (!this.grouper) return null
    const { generation, items } = this.data
    if (this.$groups?.generation === generation) return this.$groups.groups
    const members = new Map<string, Model[]>()
    for (const record of items) {
      const key = this.grouper.getGroupString(record)
      if (members.has(key)) members.get(key)!.push(record)
      else members.set(key, [record])
    }
    const groups = new Collection({ keyFn: (group: Options) => group.getGroupKey() })
    groups.add(
      [...members].map(([key, records]) =>
        Object.assign(collectionOf(records), { isGroup: true, name: key, children: records, getGroupKey: () => key }),
      ),
    )
    this.$groups = { generation, groups }
    return groups
  }

  getGroupString(record: Model): string | null {
    return this.grouper?.getGroupString(record) ?? null
  }

  /** Calls `fn` with the records and their values of `field`: once, or for each group. */
  aggregate(fn: Callback, scope?: Foreign, grouped?: boolean, field?: string): Foreign {
    const run = (records: Model[]): unknown => fn.call(scope ?? this, records, field ? valuesOf(records, field) : [])
    if (!grouped || !this.grouper) return run(this.data.items)
    return Object.fromEntries(this.getGroups()!.items.map(group => [group.getGroupKey(), run(group.items)]))
  }

  first(grouped?: boolean): Foreign {
    return this.aggregate(records => records[0] ?? null, this, grouped)
  }

  last(grouped?: boolean): Foreign {
    return this.aggregate(records => records.at(-1) ?? null, this, grouped)
  }

  count(grouped?: boolean): Foreign {
    return this.aggregate(records => records.length, this, grouped)
  }

  sum(field: string, grouped?: boolean): Foreign {
    return this.aggregate((_, values) => Arrays.sum(values), this, grouped, field)
  }

  average(field: string, grouped?: boolean): Foreign {
    return this.aggregate((_, values) => Arrays.mean(values) ?? 0, this, grouped, field)
  }

  min(field: string, grouped?: boolean): Foreign {
    return this.aggregate((_, values) => Arrays.min(values), this, grouped, field)
  }

  max(field: string, grouped?: boolean): Foreign {
    return this.aggregate((_, values) => Arrays.max(values), this, grouped, field)
  }
}

function valuesOf(records: Model[], field: string): Foreign[] {
  return records.map(record => record.get(field))
}

function matcher(store: SearchableStore, field: string, value: Foreign, match: Match): (record: Model) => boolean {
  const pattern = store.data.createValueMatcher(value, ...match)
  return record => pattern.test(record.get(field))
}

function collectionOf(records: Model[]): Collection<Model> {
  const collection = new Collection<Model>({ rootProperty: 'data' })
  collection.add(records)
  return collection
}
