import { createTyped } from '../../class/create'
import type { Callback, Foreign, Options } from '../../types'
import type { Model } from '../Model'
import { reportOutcome } from '../operation/outcome'
import { Store } from '../Store'
import type { EditableStore } from '../store/EditableStore'
import type { OneRole } from './OneRole'
import { Role, toOptions } from './Role'

const changing = new WeakSet<EditableStore>()

/** The side of an association that leads to a store of records. */
export class ManyRole extends Role {
  readonly isMany = true

  get storeName(): string {
    return this.config.storeName ?? `${this.role}Store`
  }

  /** The property by which the server filters the records of one owner. */
  private get filterName(): string | undefined {
    return this.config.filterProperty ?? this.config.filterName ?? this.keyName
  }

  getAssociatedItem(record: Model): Store | null {
    return (record as Options)[this.storeName] ?? null
  }

  protected methods(): Record<string, Callback> {
    const get = this.get.bind(this)
    return {
      [this.getterName](this: Model, options?: Foreign, scope?: Foreign) {
        return get(this, toOptions(options, scope))
      },
    }
  }

  private get(record: Model, options?: Options): Store {
    const isNew = !this.getAssociatedItem(record)
    const store = this.storeOf(record)
    const wantsData = isNew && (options || this.config.autoLoad)
    if (!store.hasPendingLoad() && (options?.reload || (wantsData && !store.complete && !record.phantom))) store.load()
    if (!options) return store
    if (!store.hasPendingLoad()) reportOutcome(options, record, [store, null], true)
    else {
      const finish = (_store: Store, _records: Model[], success: boolean, operation: Foreign): void =>
        reportOutcome(options, record, [store, operation], success)
      store.on('load', finish, null, { single: true })
    }
    return store
  }

  private storeOf(record: Model): Store {
    const known = this.getAssociatedItem(record)
    if (known) return known
    const { session } = record
    const { members, isComplete } = session?.membersOf(record, this) ?? { members: [], isComplete: false }
    const { storeConfig = this.config.store } = this.config
    const filters = this.filterName ? [{ property: this.filterName, value: record.getId(), exactMatch: true }] : []
    const defaults = { model: this.cls, pageSize: null, remoteFilter: Boolean(this.filterName), trackRemoved: !session }
    const store: Store = createTyped(
      'store',
      { ...defaults, ...storeConfig, filters: filters.concat(storeConfig?.filters ?? []) },
      Store,
      { session, role: this, associatedEntity: record },
    )
    ;(record as Options)[this.storeName] = store
    store.replaceRecords('loadRecords', this.onStoreLoad(store, members))
    store.complete = isComplete || record.phantom
    return store
  }

  receive(record: Model, others: Model[]): void {
    const store = this.storeOf(record)
    store.loadRecords(this.onStoreLoad(store, others))
  }

  /** Links what has been loaded, and lays the session's unsaved changes over it. */
  onStoreLoad(store: EditableStore, loaded: Model[]): Model[] {
    const owner = store.associatedEntity!
    const records = owner.session?.reconcile(owner, this, loaded) ?? loaded
    if (!this.inverse.isMany) for (const record of records) (this.inverse as OneRole).remember(record, owner)
    else if (owner.session)
      this.whileChanging(store, () => records.forEach(record => this.inverse.attach(record, owner)))
    return records
  }

  onStoreAdd(store: EditableStore, records: Model[]): void {
    this.tellInverse(store, records, 'attach')
  }

  onStoreRemove(store: EditableStore, records: Model[]): void {
    this.tellInverse(store, records, 'detach')
  }

  private tellInverse(store: EditableStore, records: Model[], change: 'attach' | 'detach'): void {
    const owner = store.associatedEntity!
    if (changing.has(store)) return
    this.whileChanging(store, () => {
      for (const record of records) {
        if (this.inverse.isMany) owner.session?.links.change(this, owner.id, record.id, change === 'attach')
        this.inverse[change](record, owner)
      }
    })
  }

  /** Runs a change that the store makes itself. The other side reports it back, and must find nothing left to do. */
  whileChanging<T>(store: EditableStore, change: () => T): T {
    if (changing.has(store)) return change()
    changing.add(store)
    try {
      return change()
    } finally {
      changing.delete(store)
    }
  }

  attach(record: Model, other: Model): void {
    const store = this.getAssociatedItem(record)
    if (store && !changing.has(store) && !store.$live.holds(other)) store.add(other)
  }

  detach(record: Model, other: Model): void {
    const store = this.getAssociatedItem(record)
    // A record that goes to another owner is not one to delete.
    if (store && !changing.has(store) && !other.dropped) store.remove(other, true)
  }

  onOwnerIdChange(record: Model, id: Foreign, oldId: Foreign): void {
    const store = this.getAssociatedItem(record)
    store?.quietly(() => store.filters.get(this.filterName)?.setValue(id))
    super.onOwnerIdChange(record, id, oldId)
  }

  onDrop(record: Model): void {
    // As in Ext, members whose store was never asked for go with the record, whether it owns them or not.
    if (this.getAssociatedItem(record)) super.onDrop(record)
    else for (const member of record.session?.referrersOf(this, record.id) ?? []) member.drop()
  }
}
