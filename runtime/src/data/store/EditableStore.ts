import { type Configured, initializePending } from '../../class/config'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import type { Model, ModelClass } from '../Model'
import { implicitModel, lookupModel } from '../model/implicitModel'
import type { ManyRole } from '../schema/ManyRole'
import type { Session } from '../Session'
import { LocalStore } from './LocalStore'
import { runsOf } from './ordering'

const config = {
  model: undefined as unknown as ModelClass,
  fields: null as Foreign,
  session: null as Session | null,
  trackRemoved: true,
  /** Touch's name for `trackRemoved`. */
  syncRemovedRecords: true,
}

export interface EditableStore extends Configured<typeof config> {}

/** A store that owns its records: it creates, adds and removes them, and tracks their changes. */
export class EditableStore extends LocalStore {
  static {
    builtin(this, 'Ext.data.EditableStore', {
      config,
      values: { implicitModel: 'Ext.data.Model', needsSync: false },
    })
  }

  declare implicitModel: Foreign
  declare needsSync: boolean
  /** The records whose removal has not been saved. */
  declare removed: Model[]
  /** In the store of an association: the record that it belongs to, and its role. */
  declare associatedEntity?: Model
  declare role?: ManyRole

  construct(given?: Options): void {
    this.removed = []
    super.construct(given)
  }

  applyModel(model: Foreign): ModelClass {
    return model && lookupModel(model)
  }

  getModel(): ModelClass {
    initializePending(this, 'model')
    if (!this.model) this.model = implicitModel(this.getFields() ?? [], this.implicitModel)
    return this.model
  }

  updateFields(fields: Foreign): void {
    if (!this.isConfiguring || (fields && this.initialConfig.fields && !this.initialConfig.model)) {
      initializePending(this, 'model')
      this.setModel(implicitModel(fields ?? [], this.implicitModel))
    }
  }

  createModel(data: Foreign): Model {
    if (data.isModel) return data
    const Entity = this.getModel()
    const values = Array.isArray(data)
      ? Object.fromEntries(data.map((value, at) => [Entity.fields[at]?.name, value]))
      : data
    const create = (): Model => new Entity(values, this.session ?? undefined)
    // A session puts a new record into its owner's store, which may be this one.
    return this.role ? this.role.whileChanging(this, create) : create()
  }

  admitRecord(record: Model): void {
    super.admitRecord(record)
    record.join(this)
    if (!record.session) this.session?.adopt(record)
  }

  dismissRecord(record: Model): void {
    super.dismissRecord(record)
    if (record.removedFrom === undefined) record.unjoin(this)
  }

  /** Ends the tracking of removed records, which belong to the store until then. */
  forgetRemoved(records: Model[] = this.removed): void {
    if (!this.removed.length) return
    const forgotten = new Set(records)
    for (const record of this.removed.filter(each => forgotten.has(each))) {
      record.removedFrom = undefined
      if (!this.$live.holds(record)) record.unjoin(this)
    }
    this.removed = this.removed.filter(record => !forgotten.has(record))
  }

  add(...records: Foreign[]): Model[] {
    return this.insert(this.getCount(), records.length === 1 ? records[0] : records)
  }

  insert(index: number, given: Foreign): Model[] {
    const records = toList(given).map(each => this.createModel(each))
    if (!records.length) return records
    const arriving = new Set(records)
    this.beginUpdate()
    this.forgetRemoved(records)
    this.needsSync ||= records.some(record => record.phantom || record.dirty)
    const displaced = records.flatMap(record => this.data.map[record.id] ?? []).filter(known => !arriving.has(known))
    if (displaced.length) this.noteRemoval(displaced)
    this.role?.onStoreAdd(this, records)
    this.insertRecords(index, records)
    this.endUpdate()
    return records
  }

  addSorted(record: Foreign): Model {
    const [added] = this.add(record)
    if (isLegacy || !this.autoSort) this.refreshRecords('sortRecords')
    return added
  }

  /** Takes records, or their positions. */
  remove(given: Foreign, isMove?: boolean, silent?: boolean): Model[] {
    const wanted = toList(given?.items ?? given).map(each => (typeof each === 'number' ? this.getAt(each) : each))
    const records = [...new Set<Model>(wanted)].filter(record => record && this.$live.holds(record))
    if (!records.length) return records
    this.beginUpdate()
    if (isMove !== true) this.noteRemoval(records)
    this.removeRecords(records, isMove === true, silent === true)
    this.endUpdate()
    return records
  }

  removeAt(index: number, count = 1): void {
    if (index >= 0) this.remove(this.getRange(index, index + count - 1))
  }

  /** Leaves the records that a filter hides. */
  removeAll(silent?: boolean): Model[] {
    const records = [...(isLegacy ? this.data.$all : this.data.items)]
    if (!records.length && !isLegacy) return records
    this.beginUpdate()
    this.remove(records, false, true)
    if (silent !== true) this.fireEvent('clear', this, records)
    if (silent !== true && !isLegacy) this.fireEvent('datachanged', this)
    this.endUpdate()
    return records
  }

  noteRemoval(records: Model[]): void {
    const isSaved = (record: Model): boolean => !record.phantom && !record.erasing
    this.role?.onStoreRemove(this, records)
    if (!this.trackRemoved || !this.syncRemovedRecords || !records.some(isSaved)) return
    // Putting them back in the opposite order restores the list.
    for (const { at, items } of runsOf(this.data.$all, records).reverse()) {
      for (const record of items.filter(isSaved)) this.removed.push(Object.assign(record, { removedFrom: at }))
    }
    this.needsSync = true
  }

  afterEdit(record: Model, modified?: string[]): void {
    this.needsSync ||= record.dirty || record.phantom
    this.afterChange(record, modified, 'edit')
  }

  afterCommit(record: Model, modified?: string[] | null): void {
    this.afterChange(record, modified ?? null, 'commit')
  }

  afterReject(record: Model): void {
    this.afterChange(record, null, 'reject')
  }

  afterDrop(record: Model): void {
    this.remove(record)
  }

  afterErase(record: Model): void {
    this.forgetRemoved([record])
  }

  /** The records among which changes are looked for. */
  changeableRecords(): Model[] {
    return this.data.$all
  }

  getNewRecords(): Model[] {
    return this.changeableRecords().filter(record => record.phantom && record.isValid())
  }

  getUpdatedRecords(): Model[] {
    return this.changeableRecords().filter(record => record.dirty && !record.phantom && record.isValid())
  }

  getModifiedRecords(): Model[] {
    return [...this.getNewRecords(), ...this.getUpdatedRecords()]
  }

  getRemovedRecords(): Model[] {
    return [...this.removed]
  }

  commitChanges(): void {
    this.beginUpdate()
    for (const record of this.getModifiedRecords()) record.commit()
    this.forgetRemoved()
    this.endUpdate()
  }

  rejectChanges(): void {
    const changed = this.changeableRecords().filter(record => record.dirty || record.phantom)
    this.beginUpdate()
    for (const record of changed) record.reject()
    this.remove(changed.filter(record => record.phantom))
    for (const record of this.getRemovedRecords().reverse()) {
      record.reject()
      this.insert(record.removedFrom ?? 0, record)
    }
    this.needsSync = false
    this.endUpdate()
  }

  getAssociatedEntity(): Model | undefined {
    return this.associatedEntity
  }

  doDestroy(): void {
    this.forgetRemoved()
    super.doDestroy()
  }
}
