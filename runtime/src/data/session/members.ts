// Which of a session's records belong to an association.
import type { Model } from '../Model'
import type { Role } from '../schema/Role'
import type { Session } from '../Session'
import { tableOf } from './tables'

export function membersOf(session: Session, record: Model, role: Role): { members: Model[]; isComplete: boolean } {
  const original = session.parent?.peekRecord(record.self, record.id, true)
  const members = original ? role.othersOf(original).map(other => session.getRecord(other, null, false)) : []
  return {
    members,
    isComplete: Boolean(original && (original.phantom || role.getAssociatedItem(original)?.complete)),
  }
}

export function reconcile(session: Session, owner: Model, role: Role, loaded: Model[]): Model[] {
  const { keyName } = role
  const belongs = (record: Model): boolean => String(record.get(keyName!)) === String(owner.id)
  const added = keyName ? [...tableOf(session, role.cls).values()].filter(belongs) : session.links.of(role, owner, true)
  const removed = keyName
    ? loaded.filter(each => each.isModified(keyName) && !belongs(each))
    : session.links.of(role, owner, false)
  return [...new Set([...loaded, ...added])].filter(record => !record.dropped && !removed.includes(record))
}

/** Puts a new record into the stores of the records that it refers to. */
export function linkByKeys(record: Model): void {
  for (const role of Object.values(record.associations)) {
    if (role.keyName && !role.isMany) role.onKeyChange(record, record.get(role.keyName))
  }
}
