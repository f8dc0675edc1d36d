import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import type { Callback, Foreign, Options } from '../types'
import type { Model, ModelClass } from './Model'
import type { IdGenerator } from './model/identifiers'
import { createGenerator } from './model/shape'
import type { Batch } from './operation/Batch'
import type { Role } from './schema/Role'
import { Schema } from './schema/Schema'
import { changesOf, describeChanges, saveBatchOf, saveToParent } from './session/changes'
import { Links } from './session/Links'
import { joinOwners, knownMembers, referrersOf, withChanges } from './session/members'
import { entityOf, tableOf } from './session/tables'
import { applyChanges } from './session/update'

const config = { schema: 'default' as Foreign, parent: null as Foreign }

export interface Session extends Configured<typeof config> {}

/** Holds one instance of each record, and gathers their changes. A child session edits copies until it is saved. */
export class Session extends Observable {
  static {
    builtin(this, 'Ext.data.Session', {
      config,
      values: { isSession: true },
      readElsewhere: ['autoDestroy'],
    })
  }

  declare records: Map<ModelClass, Map<string, Model>>
  declare identifiers: Map<ModelClass, IdGenerator>
  declare links: Links
  /** For readers: gives the session's record for loaded data, and creates it if there is none. */
  declare recordCreator: Callback

  construct(given?: Options): void {
    this.records = new Map()
    this.identifiers = new Map()
    this.links = new Links()
    this.recordCreator = (data: Options, cls: ModelClass): Model => {
      const { mapping, name } = cls.idField
      const id = data[name] ?? data[mapping]
      const known = this.peekRecord(cls, id, true) && this.getRecord(cls, id, false)
      // A record that only stood for its id gets its values now. Any other keeps those that it has.
      if (known?.isLoading()) known.set(data, { dirty: false })
      return known ?? new cls(data, this)
    }
    super.construct(given)
  }

  applySchema(schema: Foreign): Schema {
    return Schema.get(schema)
  }

  /** A session and its children count their new records' ids from the start. */
  getIdentifier(cls: ModelClass): IdGenerator {
    if (this.parent) return this.parent.getIdentifier(cls)
    if (!this.identifiers.has(cls)) this.identifiers.set(cls, createGenerator(cls))
    return this.identifiers.get(cls)!
  }

  add(record: Model): void {
    const known = this.peekRecord(record.self, record.id)
    if (known && known !== record)
      throw new Error(`The session already has the ${record.entityName} with id ${record.id}`)
    record.session = this
    tableOf(this, record.self).set(String(record.id), record)
    joinOwners(this, record)
  }

  /** Takes in a record that has no session, with those that it is associated with. */
  adopt(record: Model): void {
    if (record.session === this) return
    this.add(record)
    for (const role of Object.values(record.associations)) {
      if (role.isMany) role.getAssociatedItem(record)?.setSession(this)
      for (const other of role.othersOf(record)) this.adopt(other)
    }
  }

  contains(record: Model): boolean {
    return record.session === this
  }

  createRecord(type: Foreign, data?: Options): Model {
    return new (entityOf(this, type))({ ...data }, this)
  }

  /** The record, if this session has it, or with `deep` one of its ancestors. */
  peekRecord(type: Foreign, id: Foreign, deep?: boolean): Model | null {
    const own = tableOf(this, entityOf(this, type)).get(String(id))
    return own ?? (deep ? this.parent?.peekRecord(type, id, true) : null) ?? null
  }

  /** The record, which is copied from the parent session or loaded if need be. `load` may hold the load's options. */
  getRecord(type: Foreign, id: Foreign, load: boolean | Options = true): Model {
    if (type.isModel && !type.session) this.adopt(type)
    if (type.isModel) return this.getRecord(type.self, type.id, load)
    const own = this.peekRecord(type, id)
    if (own) return own
    const inherited: Model | null = this.parent?.peekRecord(type, id, true)
    if (inherited && !inherited.isLoading()) return inherited.copy(undefined, this)
    const cls = entityOf(this, type)
    const record = new cls({ [cls.idProperty]: id }, this)
    if (load) record.load(load === true ? undefined : load)
    return record
  }

  onIdChanged(record: Model, oldId: Foreign): void {
    tableOf(this, record.self).delete(String(oldId))
    this.links.onIdChanged(record.self, oldId, record.id)
    this.add(record)
  }

  afterErase(record: Model): void {
    tableOf(this, record.self).delete(String(record.id))
    record.session = null
  }

  /** The members of a record's association that are known without a load, and whether there can be no others. */
  membersOf(record: Model, role: Role): { members: Model[]; isComplete: boolean } {
    const original = this.parent?.peekRecord(record.self, record.id, true)
    return {
      members: knownMembers(this, role, record.id),
      isComplete: Boolean(original && (original.phantom || role.getAssociatedItem(original)?.complete)),
    }
  }

  /** The records on the far side of a role whose key field holds `id`. */
  referrersOf(role: Role, id: Foreign): Model[] {
    const { keyName, isMany } = role.inverse
    return keyName && !isMany ? referrersOf(this, role.cls, keyName, id) : []
  }

  /** Corrects the loaded members of an association by what has been changed here. */
  reconcile(owner: Model, role: Role, loaded: Model[]): Model[] {
    if (role.inverse.isMany) for (const member of loaded) this.links.load(role, owner.id, member.id)
    return withChanges(this, role, owner.id, loaded)
  }

  /** The changes by model name: `C` for created, `U` for updated and `D` for dropped records. Null if there are none. */
  getChanges(): Options | null {
    return describeChanges(this)
  }

  isDirty(): boolean {
    return this.getChanges() !== null
  }

  /** A batch that saves all changes, records before those that refer to them. Null if there are none. */
  getSaveBatch(): Batch | null {
    return saveBatchOf(this)
  }

  spawn(): Session {
    return new this.self({ schema: this.schema, parent: this })
  }

  /** Hands this session's changes to its parent. */
  save(): void {
    saveToParent(this)
  }

  commit(): void {
    for (const [, record] of changesOf(this)) record.commit()
    this.links.commit()
  }

  /** Applies changes in the form of `getChanges()`, where `R` holds records that were read. */
  update(changes: Options): void {
    applyChanges(this, changes)
  }

  onInvalidEntityRead(cls: ModelClass, id: Foreign): void {
    refuse('read', cls, id, 'already has it')
  }

  onInvalidEntityCreate(cls: ModelClass, id: Foreign): void {
    refuse('create', cls, id, 'already has it')
  }

  onInvalidEntityUpdate(cls: ModelClass, id: Foreign): void {
    refuse('update', cls, id, 'does not have it')
  }

  onInvalidEntityDrop(cls: ModelClass, id: Foreign): void {
    refuse('drop', cls, id, 'does not have it')
  }

  onInvalidAssociationEntity(cls: ModelClass, id: Foreign): void {
    refuse('associate', cls, id, 'does not have it')
  }

  destroy(): void {
    for (const table of this.records.values()) for (const record of table.values()) record.session = null
    this.records.clear()
    super.destroy()
  }
}

function refuse(verb: string, cls: ModelClass, id: Foreign, reason: string): never {
  throw new Error(`Cannot ${verb} the ${cls.entityName} with id ${id}: the session ${reason}`)
}
