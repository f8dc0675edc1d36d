import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import type { Callback, Foreign, Options } from '../types'
import type { Model, ModelClass } from './Model'
import type { IdGenerator } from './model/identifiers'
import { lookupModel } from './model/implicitModel'
import { createGenerator } from './model/shape'
import { Batch, portionsOf } from './operation/Batch'
import { dropOrphans } from './schema/OneRole'
import type { Role } from './schema/Role'
import { Schema } from './schema/Schema'
import { Links } from './session/Links'

const config = { schema: 'default' as Foreign, parent: null as Foreign }

export interface Session extends Configured<typeof config> {}

/** Holds one instance of each record, and gathers their changes. A child session edits copies until it is saved. */
export class Session extends Observable {
  static {
    builtin(this, 'Ext.data.Session', {
      config,
      values: { isSession: true },
      moot: ['autoDestroy'],
      differs: '`update` takes records, but not the members of associations.',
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
    this.add(record)
  }

  afterErase(record: Model): void {
    tableOf(this, record.self).delete(String(record.id))
  }

  /** The members of a record's association that the parent session knows of. */
  membersOf(record: Model, role: Role): { members: Model[]; isComplete: boolean } {
    const original = this.parent?.peekRecord(record.self, record.id, true)
    const members = original ? role.othersOf(original).map(other => this.getRecord(other, null, false)) : []
    return {
      members,
      isComplete: Boolean(original && (original.phantom || role.getAssociatedItem(original)?.complete)),
    }
  }

  /** Corrects the loaded members of an association by what has been changed here. */
  reconcile(owner: Model, role: Role, loaded: Model[]): Model[] {
    const { keyName } = role
    const belongs = (record: Model): boolean => String(record.get(keyName!)) === String(owner.id)
    const added = keyName ? [...tableOf(this, role.cls).values()].filter(belongs) : this.links.of(role, owner, true)
    const removed = keyName
      ? loaded.filter(each => each.isModified(keyName) && !belongs(each))
      : this.links.of(role, owner, false)
    return [...new Set([...loaded, ...added])].filter(record => !record.dropped && !removed.includes(record))
  }

  /** The changes by model name: `C` for created, `U` for updated and `D` for dropped records. Null if there are none. */
  getChanges(): Options | null {
    const result: Options = {}
    for (const [action, record] of changesOf(this)) {
      const options = action === 'create' ? { persist: true } : { changes: true, critical: true }
      const entry = action === 'destroy' ? record.id : record.getData({ ...options, serialize: true })
      ;((result[record.entityName!] ??= {})[{ create: 'C', update: 'U', destroy: 'D' }[action]] ??= []).push(entry)
    }
    this.links.describe(result)
    return Object.keys(result).length ? result : null
  }

  isDirty(): boolean {
    return this.getChanges() !== null
  }

  /** A batch that saves all changes, records before those that refer to them. Null if there are none. */
  getSaveBatch(): Batch | null {
    const batch = new Batch()
    const changes = changesOf(this)
    const models = inReferenceOrder([...this.records.keys()])
    for (const action of ['create', 'update', 'destroy']) {
      for (const cls of action === 'destroy' ? [...models].reverse() : models) {
        const records = changes.flatMap(([kind, record]) => (kind === action && record.self === cls ? [record] : []))
        const proxy = cls.getProxy()
        const portions = portionsOf(records, proxy.getBatchActions())
        batch.add(portions.map(portion => proxy.createOperation(action, { records: portion })))
      }
    }
    return batch.total ? batch : null
  }

  spawn(): Session {
    return new this.self({ schema: this.schema, parent: this })
  }

  /** Hands this session's changes to its parent. */
  save(): void {
    const parent: Session = this.parent
    if (!parent) throw new Error('Only a child session can be saved. Use getSaveBatch() to save to the server.')
    const twinOf = (record: Model): Model => parent.getRecord(record, null, false)
    for (const [action, record] of changesOf(this)) {
      if (action === 'destroy') twinOf(record).drop()
      else if (action === 'update') twinOf(record).set(record.getChanges())
      else linkByKeys(record.clone(parent))
    }
    for (const { role, owner, member, added } of this.links.changes) {
      parent.links.change(role, twinOf(owner), twinOf(member), added)
      role[added ? 'attach' : 'detach'](twinOf(owner), twinOf(member))
      role.inverse[added ? 'attach' : 'detach'](twinOf(member), twinOf(owner))
    }
    this.commit()
  }

  commit(): void {
    for (const [, record] of changesOf(this)) record.commit()
    this.links.changes = []
  }

  /** Applies changes in the form of `getChanges()`, where `R` holds records that were read. */
  update(changes: Options): void {
    for (const [name, { R = [], C = [], U = [], D = [] }] of Object.entries<Options>(changes)) {
      const cls = entityOf(this, name)
      cls.getProxy().getReader().extractData(R, { recordCreator: this.recordCreator })
      for (const data of C) linkByKeys(Object.assign(this.createRecord(cls, data), { phantom: true }))
      for (const [key, data] of Object.entries<Options>(U))
        this.getRecord(cls, data[cls.idProperty] ?? key, false).set(data)
      for (const id of D) this.getRecord(cls, id, false).drop()
    }
  }

  destroy(): void {
    for (const table of this.records.values()) for (const record of table.values()) record.session = null
    this.records.clear()
    super.destroy()
  }
}

function entityOf(session: Session, type: Foreign): ModelClass {
  return (typeof type === 'string' && session.getSchema().getEntity(type)) || lookupModel(type)
}

function tableOf(session: Session, cls: ModelClass): Map<string, Model> {
  if (!session.records.has(cls)) session.records.set(cls, new Map())
  return session.records.get(cls)!
}

function changesOf(session: Session): ['create' | 'update' | 'destroy', Model][] {
  dropOrphans()
  return [...session.records.values()]
    .flatMap(table => [...table.values()])
    .filter(record => (record.dropped ? !record.phantom && !record.erased : record.phantom || record.dirty))
    .map(record => [record.dropped ? 'destroy' : record.phantom ? 'create' : 'update', record])
}

/** Puts a new record into the stores of the records that it refers to. */
function linkByKeys(record: Model): void {
  for (const role of Object.values(record.associations)) {
    if (role.keyName && !role.isMany) role.onKeyChange(record, record.get(role.keyName))
  }
}

/** Models that refer to no other come first, then those that refer only to these, and so on. */
function inReferenceOrder(models: ModelClass[]): ModelClass[] {
  const rankOf = (cls: ModelClass, path: ModelClass[] = []): number => {
    const references = Object.values(cls.associations).filter(role => role.keyName && !role.isMany)
    return path.includes(cls) ? 0 : Math.max(0, ...references.map(role => rankOf(role.cls, [...path, cls]) + 1))
  }
  return models.sort((first, second) => rankOf(first) - rankOf(second))
}
