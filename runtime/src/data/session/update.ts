// Applies changes that have the form of `session.getChanges()`.
import type { Options } from '../../types'
import type { Session } from '../Session'
import { entityOf } from './tables'

export function applyChanges(session: Session, changes: Options): void {
  for (const [name, { R = [], C = [], U = [], D = [] }] of Object.entries<Options>(changes)) {
    const cls = entityOf(session, name)
    cls.getProxy().getReader().extractData(R, { recordCreator: session.recordCreator })
    for (const data of C) session.createRecord(cls, data).phantom = true
    for (const [key, data] of Object.entries<Options>(U))
      session.getRecord(cls, data[cls.idProperty] ?? key, false).set(data)
    for (const id of D) session.getRecord(cls, id, false).drop()
  }
}
