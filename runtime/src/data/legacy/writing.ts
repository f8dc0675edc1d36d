// Saves the records of an Ext 3 store.
import { reportGap } from '../../class/gap'
import { toList } from '../../class/plain'
import { Json } from '../../lang/Json'
import type { Options } from '../../types'
import type { Model } from '../Model'
import type { LegacyStore } from './LegacyStore'
import { announce, type LegacyRequest, send } from './requests'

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

/** What a JSON writer sends for records: in a parameter named for the reader's root, or as the body. */
function describeWrite(store: LegacyStore, action: string, records: Model[]): LegacyRequest {
  const { writer, reader, restful } = store
  if ('documentRoot' in writer) reportGap("Ext 3's XML writer was not converted. The records are sent as JSON.")
  const idProperty = reader.meta.idProperty ?? reader.meta.id ?? 'id'
  const rows = records.map(record => {
    if (action === 'destroy') return record.id
    const values = writer.writeAllFields ? { ...record.data } : record.getChanges()
    const row = Object.fromEntries(
      Object.entries(values).map(([name, value]) => [record.getField(name)?.mapping ?? name, value]),
    )
    if (record.phantom) delete row[idProperty]
    return record.phantom ? row : { ...row, [idProperty]: record.id }
  })
  const data = rows.length === 1 && !writer.listful ? rows[0] : rows
  const params = Object.keys(store.proxy.api).length || restful ? {} : { xaction: action }
  const id = restful && action !== 'create' ? records[0].id : undefined
  const root = reader.getRootProperty()
  if (restful && action === 'destroy' && !writer.encodeDelete) return { action, params, id, restful }
  return writer.encode
    ? { action, id, restful, params: { ...store.baseParams, ...params, [root]: Json.encode(data) } }
    : { action, id, restful, params, jsonData: { ...store.baseParams, [root]: data } }
}
