import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isLegacy } from '../../edition'
import { Json } from '../../lang/Json'
import type { Foreign, Options } from '../../types'
import type { DataRequest } from '../operation/DataRequest'
import { DataWriter } from './DataWriter'

const config = { rootProperty: undefined as string | undefined, encode: isLegacy, allowSingle: true, expandData: false }

export interface JsonWriter extends Configured<typeof config> {}

export class JsonWriter extends DataWriter {
  static {
    builtin(this, 'Ext.data.writer.Json', {
      alternateClassName: 'Ext.data.JsonWriter',
      alias: 'writer.json',
      config,
      values: { root: undefined, listful: false, encodeDelete: false },
    })
  }

  declare root?: string
  declare listful: boolean
  declare encodeDelete: boolean

  writeRecords(request: DataRequest, rows: Foreign): DataRequest {
    const root = this.rootProperty ?? this.root
    let data = this.expandData ? this.getExpandedData(rows) : rows
    if (this.allowSingle && !this.listful && data.length === 1) data = data[0]
    if (this.transform) data = this.transform(data, request)
    if (this.encode) {
      if (!root) throw new Error('A JSON writer with `encode` needs a `rootProperty`')
      request.setParam(root, Json.encode(data))
    } else if (!Array.isArray(data) || data.length) {
      request.setJsonData(root ? { ...request.jsonData, [root]: data } : data)
    }
    return request
  }

  /** Turns keys such as `owner.name` into nested objects. */
  getExpandedData(rows: Options[]): Options[] {
    return rows.map(row => {
      const expanded: Options = {}
      for (const [key, value] of Object.entries(row)) {
        const path = key.split('.')
        path.slice(0, -1).reduce((owner, step) => (owner[step] ??= {}), expanded)[path.at(-1)!] = value
      }
      return expanded
    })
  }
}
