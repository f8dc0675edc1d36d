// A session's records, by model and id.
import type { Foreign } from '../../types'
import type { Model, ModelClass } from '../Model'
import { lookupModel } from '../model/implicitModel'
import type { Session } from '../Session'
import type { Id } from './Links'

export function entityOf(session: Session, type: Foreign): ModelClass {
  return (typeof type === 'string' && session.getSchema().getEntity(type)) || lookupModel(type)
}

export function tableOf(session: Session, cls: ModelClass): Map<string, Model> {
  if (!session.records.has(cls)) session.records.set(cls, new Map())
  return session.records.get(cls)!
}

/** The records that the session or an ancestor has for these ids, as the session's own. Nothing is loaded. */
export function recordsWithIds(session: Session, cls: ModelClass, ids: Id[]): Model[] {
  return ids.filter(id => session.peekRecord(cls, id, true)).map(id => session.getRecord(cls, id, false))
}
