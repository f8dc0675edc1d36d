import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { Json } from '../../lang/Json'
import type { Callback, Foreign, Options } from '../../types'
import type { Model } from '../Model'
import { pathAccessor } from './accessor'
import { DataReader } from './DataReader'
import type { ResultSet } from './ResultSet'

const config = { record: null as string | null, metaProperty: 'metaData', useSimpleAccessors: false }

export interface JsonReader extends Configured<typeof config> {}

export class JsonReader extends DataReader {
  static {
    builtin(this, 'Ext.data.reader.Json', {
      alternateClassName: 'Ext.data.JsonReader',
      alias: 'reader.json',
      config,
    })
  }

  getResponseData(response: Foreign): Foreign {
    try {
      return Json.decode(response.responseText)
    } catch (cause) {
      const error = this.createReadError((cause as Error).message)
      this.fireEvent('exception', this, response, error)
      return error
    }
  }

  readRecords(data: Foreign, options?: Options): ResultSet {
    const meta = this.metaProperty && this.createAccessor(this.metaProperty)(data)
    if (meta) this.onMetaChange(meta)
    return Object.assign(super.readRecords(data, options), { metadata: meta || null })
  }

  createAccessor(path: Foreign): Callback {
    return pathAccessor(path, this.useSimpleAccessors)
  }

  extractData(root: Foreign, options?: Options): Model[] {
    const { record } = this
    return super.extractData(record ? [root].flat().map(row => row[record]) : root, options)
  }
}
