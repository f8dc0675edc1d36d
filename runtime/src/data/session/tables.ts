// A session's records, by model and id.
import type { Foreign } from '../../types'
import type { Model, ModelClass } from '../Model'
import { lookupModel } from '../model/implicitModel'
import type { Session } from '../Session'

export function entityOf(session: Session, type: Foreign): ModelClass {
  return (typeof type === 'string' && session.getSchema().getEntity(type)) || lookupModel(type)
}

export function tableOf(session: Session, cls: ModelClass): Map<string, Model> {
  if (!session.records.has(cls)) session.records.set(cls, new Map())
  return session.records.get(cls)!
}
