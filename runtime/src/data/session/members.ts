// Which of a session's records belong to an association.
import type { Model, ModelClass } from '../Model'
import type { Role } from '../schema/Role'
import type { Session } from '../Session'
import type { Id } from './Links'
import { recordsWithIds, tableOf } from './tables'

const refersTo = (record: Model, keyName: string, id: Id): boolean => String(record.get(keyName)) === String(id)

/** The session's own records of a model whose key field holds `id`. */
export function referrersOf(session: Session, cls: ModelClass, keyName: string, id: Id): Model[] {
  return [...tableOf(session, cls).values()].filter(record => refersTo(record, keyName, id))
}

/** The members that a session and its ancestors know of, before the association has a store in this one. */
export function knownMembers(session: Session, role: Role, ownerId: Id): Model[] {
  const inherited = session.parent ? currentMembers(session.parent, role, ownerId) : []
  const linked = recordsWithIds(session, role.cls, session.links.idsOf(role, ownerId, 'saved'))
  return [...inherited.map(record => session.getRecord(record, null, false)), ...linked]
}

function currentMembers(session: Session, role: Role, ownerId: Id): Model[] {
  const owner = session.peekRecord(role.owner, ownerId)
  if (owner && role.getAssociatedItem(owner)) return role.othersOf(owner)
  return withChanges(session, role, ownerId, knownMembers(session, role, ownerId))
}

/** Corrects a list of members by what has been changed in the session. */
export function withChanges(session: Session, role: Role, ownerId: Id, members: Model[]): Model[] {
  const { cls, keyName } = role
  const linked = (state: 'added' | 'removed'): Model[] =>
    recordsWithIds(session, cls, session.links.idsOf(role, ownerId, state))
  const added = keyName ? referrersOf(session, cls, keyName, ownerId) : linked('added')
  const removed = keyName
    ? members.filter(each => each.isModified(keyName) && !refersTo(each, keyName, ownerId))
    : linked('removed')
  return [...new Set([...members, ...added])].filter(record => !record.dropped && !removed.includes(record))
}

/** Puts a record that has come into the session into the open stores of the records that it belongs to. */
export function joinOwners(session: Session, record: Model): void {
  for (const role of Object.values(record.associations)) {
    if (!role.inverse.isMany) continue
    const ids = role.isMany
      ? session.links.idsOf(role, record.id, 'saved', 'added')
      : role.keyName
        ? [record.get(role.keyName)]
        : []
    for (const id of ids) {
      const owner = session.peekRecord(role.cls, id)
      const store = owner && role.inverse.getAssociatedItem(owner)
      // A store that is loading takes it in with the rest.
      if (store && !store.isLoading()) role.inverse.attach(owner, record)
    }
  }
}

/** Adds or removes a many-to-many link, and shows that in the stores that are open on either side. */
export function changeLink(session: Session, role: Role, ownerId: Id, memberId: Id, added: boolean): void {
  const show = (side: Role, id: Id, otherId: Id): void => {
    const record = session.peekRecord(side.owner, id)
    if (!record || !side.getAssociatedItem(record)) return
    for (const other of recordsWithIds(session, side.cls, [otherId])) side[added ? 'attach' : 'detach'](record, other)
  }
  session.links.change(role, ownerId, memberId, added)
  show(role, ownerId, memberId)
  show(role.inverse, memberId, ownerId)
}
