import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Callback, Foreign, Options } from '../../types'
import type { DataRequest } from '../operation/DataRequest'
import type { Operation } from '../operation/Operation'
import { ServerProxy } from '../proxy/ServerProxy'
import { DirectManager } from './DirectManager'

const config = {
  directFn: undefined as Foreign,
  paramOrder: undefined as Foreign,
  metadata: undefined as Foreign,
}

export interface DirectProxy extends Configured<typeof config> {}

/** Loads and saves by calling the methods of Ext Direct. */
export class DirectProxy extends ServerProxy {
  static {
    builtin(this, 'Ext.data.proxy.Direct', {
      alternateClassName: 'Ext.data.DirectProxy',
      alias: 'proxy.direct',
      config,
      values: { isDirectProxy: true },
    })
  }

  doRequest(operation: Operation): DataRequest {
    let request = this.buildRequest(operation)
    if (operation.allowWrite()) request = this.getWriter().write(request)
    const payload = operation.isReadOperation ? request.getParams() : request.getJsonData()
    this.callServer(operation.action, payload, (success, event) => {
      if (!operation.aborted) this.processResponse(success, operation, request, event)
    })
    return request
  }

  callServer(action: string, payload: Foreign, done: Callback): void {
    const { prefix, [action]: given = this.directFn } = this.api ?? {}
    const name = typeof given === 'string' && prefix ? `${prefix.replace(/\.$/, '')}.${given}` : given
    const fn = DirectManager.parseMethod(name)
    if (!fn) throw new Error(`There is no Direct method ${name ?? ''} for "${action}"`)
    const args =
      action === 'read'
        ? readArguments(this, fn.directCfg?.method ?? {}, payload)
        : writeArguments(this, fn.directCfg?.method ?? {}, payload)
    const options = this.metadata && { metadata: this.metadata }
    fn(...args, (_result: unknown, event: Options) => done(event.status, event), this, options)
  }

  extractResponseData(event: Options): Foreign {
    return event.result === undefined ? event.data : event.result
  }

  setException(operation: Operation, event: Options): void {
    operation.setException(event.message)
  }

  applyEncoding(value: unknown): Foreign {
    return value
  }

  buildUrl(): string {
    return ''
  }
}

function orderOf({ paramOrder }: DirectProxy): string[] | undefined {
  return typeof paramOrder === 'string' ? paramOrder.split(/[\s,|]+/) : paramOrder
}

/** With a `paramOrder`, a method of one argument gets each record as the list of those values, or as the only one. */
function writeArguments(proxy: DirectProxy, method: Options, payload: Foreign): unknown[] {
  const order = method.ordered && orderOf(proxy)
  if (!order || method.len !== 1 || ![payload].flat().every(row => order.every((name: string) => name in row)))
    return [payload]
  const valuesOf = (row: Options): unknown =>
    order.length > 1 ? order.map((name: string) => row[name]) : row[order[0]]
  return [Array.isArray(payload) ? payload.map(valuesOf) : valuesOf(payload)]
}

function readArguments(proxy: DirectProxy, method: Options, params: Options): unknown[] {
  if (method.len === 0) return []
  if (!method.ordered) return [params]
  return orderOf(proxy)?.map(name => params[name]) ?? [params]
}
