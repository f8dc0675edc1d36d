import { builtin } from '../../class/define'
import { JsonReader } from './JsonReader'

/** Reads rows that are arrays, with the values in the order of the fields. Every reader can, so this adds only a name. */
export class ArrayReader extends JsonReader {
  static {
    builtin(this, 'Ext.data.reader.Array', {
      alternateClassName: 'Ext.data.ArrayReader',
      alias: 'reader.array',
      values: { idIndex: undefined },
    })
  }
}
