// How readers worked before Ext 4.
import type { Foreign, Options } from '../../types'
import type { Model, ModelClass } from '../Model'
import { implicitModel } from '../model/implicitModel'
import type { DataReader } from '../reader/DataReader'

/** Turns `new JsonReader(meta, fields)` into a reader's config. */
export function legacyReaderConfig(reader: DataReader, meta: Options, recordType: Foreign): Options {
  const { root, record, totalProperty, totalRecords, successProperty, success, messageProperty, fields } = meta
  const declared = recordType ?? fields
  const model = typeof declared === 'function' ? declared : declared && implicitModel(declared)
  const config = { rootProperty: root, record, totalProperty: totalProperty ?? totalRecords, messageProperty, model }
  reader.meta = meta
  return Object.fromEntries(
    Object.entries({ ...config, successProperty: successProperty ?? success }).filter(
      ([, value]) => value !== undefined,
    ),
  )
}

/** A record has only the declared fields, converted with the raw row at hand, and its id apart from them. */
export function readLegacyRecord(reader: DataReader, cls: ModelClass, row: Foreign, mapped: Options): Model {
  const { idProperty, idPath, idIndex, id } = reader.meta!
  const idAt = idProperty ?? idPath ?? idIndex ?? id ?? 'id'
  const data: Options = {}
  for (const field of cls.fields) {
    const value = mapped[field.name] === undefined ? field.defaultValue : mapped[field.name]
    data[field.name] = field.convert ? field.convert(value, row) : value
  }
  const record = new cls(data, idAt in mapped ? mapped[idAt] : reader.createAccessor(idAt)(row))
  return Object.assign(record, row.nodeType ? { node: row } : { json: row })
}
