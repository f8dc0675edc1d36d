// A session's unsaved changes: as data, as a batch for the server, and handed to its parent.
import type { Options } from '../../types'
import type { Model, ModelClass } from '../Model'
import { Batch, portionsOf } from '../operation/Batch'
import { dropOrphans } from '../schema/OneRole'
import type { Session } from '../Session'
import { changeLink } from './members'

const LETTERS = { create: 'C', update: 'U', destroy: 'D' }

export function changesOf(session: Session): ['create' | 'update' | 'destroy', Model][] {
  dropOrphans()
  return [...session.records.values()]
    .flatMap(table => [...table.values()])
    .filter(record => (record.dropped ? !record.phantom && !record.erased : record.phantom || record.dirty))
    .map(record => [record.dropped ? 'destroy' : record.phantom ? 'create' : 'update', record])
}

export function describeChanges(session: Session): Options | null {
  const result: Options = {}
  for (const [action, record] of changesOf(session)) {
    const options = action === 'create' ? { persist: true } : { changes: true, critical: true }
    const entry = action === 'destroy' ? record.id : record.getData({ ...options, serialize: true })
    const block = (result[record.entityName!] ??= {})
    ;(block[LETTERS[action]] ??= []).push(entry)
  }
  for (const { role, ownerId, memberId, state } of session.links.changes) {
    const block = ((result[role.owner.entityName!] ??= {})[role.role] ??= {})
    const byOwner = (block[state === 'added' ? 'C' : 'D'] ??= {})
    ;(byOwner[ownerId] ??= []).push(memberId)
  }
  return Object.keys(result).length ? result : null
}

export function saveBatchOf(session: Session): Batch | null {
  const batch = new Batch()
  const changes = changesOf(session)
  const models = inReferenceOrder([...session.records.keys()])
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

/** Models that refer to no other come first, then those that refer only to these, and so on. */
function inReferenceOrder(models: ModelClass[]): ModelClass[] {
  const rankOf = (cls: ModelClass, path: ModelClass[] = []): number => {
    const references = Object.values(cls.associations).filter(role => role.keyName && !role.isMany)
    return path.includes(cls) ? 0 : Math.max(0, ...references.map(role => rankOf(role.cls, [...path, cls]) + 1))
  }
  return models.sort((first, second) => rankOf(first) - rankOf(second))
}

export function saveToParent(session: Session): void {
  const parent: Session = session.parent
  if (!parent) throw new Error('Only a child session can be saved. Use getSaveBatch() to save to the server.')
  const twinOf = (record: Model): Model => parent.getRecord(record, null, false)
  for (const [action, record] of changesOf(session)) {
    if (action === 'destroy') twinOf(record).drop()
    else if (action === 'update') twinOf(record).set(record.getChanges())
    else record.clone(parent)
  }
  for (const { role, ownerId, memberId, state } of session.links.changes) {
    changeLink(parent, role, ownerId, memberId, state === 'added')
  }
  session.commit()
}
