// Applies changes that have the form of `session.getChanges()`.
import { toList } from '../../class/plain'
import type { Options } from '../../types'
import type { Model, ModelClass } from '../Model'
import type { Role } from '../schema/Role'
import type { Session } from '../Session'
import type { Id } from './Links'
import { changeLink } from './members'
import { entityOf, recordsWithIds } from './tables'

export function applyChanges(session: Session, changes: Options): void {
  const blocks = Object.entries<Options>(changes).map(([name, block]) => [entityOf(session, name), block] as const)
  // Records come first, since an association may name those of any model.
  for (const [cls, block] of blocks) applyToRecords(session, cls, block)
  for (const [cls, block] of blocks) {
    for (const [name, role] of Object.entries(cls.associations))
      if (block[name]) applyToRole(session, role, block[name])
  }
}

function applyToRecords(session: Session, cls: ModelClass, { R = [], C = [], U = [], D = [] }: Options): void {
  const { idProperty } = cls
  for (const data of R) {
    if (session.peekRecord(cls, data[idProperty])) session.onInvalidEntityRead(cls, data[idProperty])
    else session.createRecord(cls, data)
  }
  for (const data of C) {
    if (session.peekRecord(cls, data[idProperty])) session.onInvalidEntityCreate(cls, data[idProperty])
    else session.createRecord(cls, data).phantom = true
  }
  // Updates are a list, or an object by id.
  for (const [key, data] of Object.entries<Options>(U)) {
    const id = Array.isArray(U) ? data[idProperty] : key
    const [record] = recordsWithIds(session, cls, [id])
    if (record) record.set(data)
    else session.onInvalidEntityUpdate(cls, id)
  }
  for (const id of D) {
    const [record] = recordsWithIds(session, cls, [id])
    if (record) record.drop()
    else session.onInvalidEntityDrop(cls, id)
  }
}

/** Each block holds the ids of members by the id of their owner. Only a many-to-many association has `C` and `D`. */
function applyToRole(
  session: Session,
  role: Role,
  { R = {}, C = {}, D = {} }: Record<string, Record<string, Id[]>>,
): void {
  const find = (cls: ModelClass, id: Id): Model[] => {
    const found = recordsWithIds(session, cls, [id])
    if (!found.length) session.onInvalidAssociationEntity(cls, id)
    return found
  }
  for (const [ownerId, ids] of Object.entries(R)) {
    for (const owner of find(role.owner, ownerId))
      role.receive(
        owner,
        toList(ids).flatMap(id => find(role.cls, id)),
      )
  }
  if (!role.isMany || !role.inverse.isMany) return
  for (const block of [C, D]) {
    for (const [key, ids] of Object.entries(block)) {
      // The key of an object is text, whatever the type of the id.
      const ownerId = session.peekRecord(role.owner, key, true)?.id ?? role.owner.idField.convert?.(key) ?? key
      for (const id of ids) changeLink(session, role, ownerId, id, block === C)
    }
  }
}
