import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { JsonP } from '../../net/JsonP'
import type { Foreign } from '../../types'
import type { DataRequest } from '../operation/DataRequest'
import type { Operation } from '../operation/Operation'
import { ServerProxy } from './ServerProxy'

const config = { callbackKey: 'callback', recordParam: 'records' }

export interface JsonPProxy extends Configured<typeof config> {}

/** Loads from another origin through a script tag. */
export class JsonPProxy extends ServerProxy {
  static {
    builtin(this, 'Ext.data.proxy.JsonP', {
      alternateClassName: 'Ext.data.ScriptTagProxy',
      alias: ['proxy.jsonp', 'proxy.scripttag'],
      config,
      values: { isScriptProxy: true, callbackParam: undefined },
    })
  }

  declare callbackParam?: string
  declare lastRequest?: DataRequest

  doRequest(operation: Operation): DataRequest {
    const request = (this.lastRequest = this.buildRequest(operation))
    const records = operation.allowWrite() ? operation.getRecords() : []
    if (records.length) request.setParam(this.recordParam, this.encodeRecords(records))
    const finish = (success: boolean, data: Foreign, error: string): void =>
      this.processResponse(success, operation, request, success ? data : error)
    request.setRawRequest(this.sendScript(request.url!, request.params, finish))
    return request
  }

  sendScript(url: string, params: Foreign, callback: Foreign): Foreign {
    const callbackKey = this.callbackParam ?? this.callbackKey
    return JsonP.request({ url, params, callbackKey, timeout: this.timeout, disableCaching: false, callback })
  }

  encodeRecords(records: Foreign[]): string[] {
    return records.map(record => this.applyEncoding(this.getWriter().getRecordData(record)))
  }

  setException(operation: Operation, errorType: Foreign): void {
    operation.setException(errorType)
  }

  abort(request = this.lastRequest): void {
    if (request) JsonP.abort(request.getRawRequest())
  }
}
