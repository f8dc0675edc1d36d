// Saves the records of an Ext 3 store.
import { toList } from '../../class/plain'
import type { Options } from '../../types'
import type { Model } from '../Model'
import type { LegacyStore } from './LegacyStore'
import { announce, describeWrite, send } from './requests'

export function write(store: LegacyStore, action: string, records: Model[], done: () => void): void {
  const { proxy, reader } = store
  const subject = records.length === 1 ? records[0] : records
  if (store.fireEvent('beforewrite', store, action, subject, {}) === false) return done()
  const request = describeWrite(store, action, records)
  if (!announce(proxy, 'beforewrite', action, subject, request.params)) return done()
  for (const record of records) store.$saving.add(record)
  send(proxy, request, (isAnswered, response) => {
    for (const record of records) store.$saving.delete(record)
    const result = isAnswered ? reader.read(response) : undefined
    if (result?.getSuccess()) {
      const raw = reader.jsonData
      const rows = toList(raw && reader.getRoot(raw))
      if (action !== 'destroy')
        records.forEach((record, index) => realize(store, record, result.getRecords()[index], rows[index]))
      const reply = { success: true, message: result.getMessage(), data: rows, raw }
      announce(proxy, 'write', action, rows, reply, subject, {})
      store.fireEvent('write', store, action, rows, reply, subject)
    } else {
      const reply = isAnswered ? { success: false, message: result.getMessage(), raw: reader.jsonData } : response
      announce(proxy, 'exception', isAnswered ? 'remote' : 'response', action, request, reply, subject)
      if (action === 'destroy') store.insert((records[0] as Options).removedFrom ?? 0, records)
    }
    done()
  })
}

/** Gives a saved record the id and the values that the server has answered with. */
function realize(store: LegacyStore, record: Model, reply: Model | undefined, row: Options): void {
  if (reply && record.phantom && !reply.phantom) {
    const oldId = record.id
    store.onIdChanged(record, oldId, (record.id = reply.id))
  }
  const answered = Object.entries(reply?.data ?? {}).filter(([name]) => (record.getField(name)?.mapping ?? name) in row)
  record.set(Object.fromEntries(answered), { commit: true })
}
