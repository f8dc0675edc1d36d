import { builtin } from '../../class/define'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import { Collection } from '../../util/Collection'
import type { Model } from '../Model'
import type { LocalStore } from './LocalStore'

/** What `store.getData()` gives. It reads the store's lists, and hands changes to the store. */
export class RecordCollection extends Collection<Model> {
  static {
    builtin(this, 'Ext.data.RecordCollection', { values: { rootProperty: 'data' } })
  }

  declare store: LocalStore
  /** The view without filters, once there have been any. */
  declare $unfiltered?: RecordCollection

  construct(given?: Options): void {
    Object.assign(this, { map: Object.create(null) }, given).show([])
  }

  /** Takes over the store's lists. `map` covers all records, the hidden ones too. */
  show(all: Model[], visible: Model[] = all): void {
    this.$all = all
    this.items = visible
    this.length = visible.length
    this.generation += 1
    if (visible !== all) this.$unfiltered ??= new RecordCollection({ store: this.store })
    if (this.$unfiltered) Object.assign(this.$unfiltered, { map: this.map }).show(all)
  }

  get keys(): Foreign[] {
    return this.items.map(record => record.id)
  }

  getSource(): RecordCollection | null {
    return this.$unfiltered ?? null
  }

  getByKey(key: Foreign): Model {
    const record = super.getByKey(key)
    return this.items === this.$all || this.items.includes(record) ? record : (undefined as never)
  }

  /** Ext 3 also takes a position. */
  get(key: Foreign): Model {
    return this.getByKey(key) ?? (isLegacy && typeof key === 'number' ? this.items[key] : undefined)
  }

  key(key: Foreign): Model {
    return this.getByKey(key)
  }

  itemAt(index: number): Model {
    return this.items[index]
  }

  containsKey(key: Foreign): boolean {
    return this.getByKey(key) !== undefined
  }

  contains(record: Model): boolean {
    return Boolean(record) && this.getByKey(record.id) === record
  }

  splice(index: number, removed: number | Model[] = 0, added: Model[] = []): this {
    this.store.remove(typeof removed === 'number' ? this.items.slice(index, index + removed) : removed)
    this.store.insert(index, added)
    return this
  }

  clear(): void {
    this.store.removeAll(true)
  }

  refresh(): void {
    this.store.refreshRecords('sortRecords')
  }

  itemChanged(record: Model, modified?: string[]): void {
    this.store.afterChange(record, modified, 'edit')
  }

  getGroups(): Collection | null {
    return this.store.getGroups()
  }
}
