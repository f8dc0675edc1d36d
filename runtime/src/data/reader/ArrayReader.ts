import { builtin } from '../../class/define'
import type { Callback } from '../../types'
import type { DataField } from '../field/DataField'
import { JsonReader } from './JsonReader'

/** Reads rows that are arrays, with the values in the order of the fields. */
export class ArrayReader extends JsonReader {
  static {
    builtin(this, 'Ext.data.reader.Array', {
      alternateClassName: 'Ext.data.ArrayReader',
      alias: 'reader.array',
      values: { idIndex: undefined },
    })
  }

  createFieldAccessor(field: DataField): Callback {
    return super.createFieldAccessor(field) ?? (row => (Array.isArray(row) ? row[field.ordinal] : undefined))
  }
}
