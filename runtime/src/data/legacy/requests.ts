// The requests of Ext 3 stores. Their proxies are only descriptions of where to send them.
import { builtinMethods } from '../../class/config'
import { Ajax } from '../../net/Ajax'
import type { Foreign, Options } from '../../types'
import { allProxies } from '../proxy/DataProxy'

const REST_METHODS: Options = { create: 'POST', read: 'GET', update: 'PUT', destroy: 'DELETE' }

export interface LegacyRequest {
  action: string
  params: Options
  jsonData?: Options
  /** Set where the address names one record. */
  id?: Foreign
  restful?: boolean
}

export function send(
  proxy: Foreign,
  request: LegacyRequest,
  done: (success: boolean, response: Foreign) => void,
): void {
  const { action, params, jsonData, id, restful } = request
  if (proxy.isMemoryProxy) return done(true, proxy.getData())
  const route = proxy.api?.[action] ?? (action === 'read' ? proxy.api?.load : proxy.api?.save) ?? proxy.url
  if (proxy.isDirectProxy) {
    const finish = (success: boolean, event: Options): void => done(success, success ? event.result : event)
    return proxy.callServer(action, jsonData ?? params, finish)
  }
  const url = (route.url ?? route) + (id === undefined ? '' : `/${id}`)
  if (proxy.isScriptProxy) return void proxy.sendScript(url, params, done)
  const { headers, timeout, disableCaching, extraParams } = proxy
  Ajax.request({
    url,
    method: route.method ?? proxy.method ?? (restful ? REST_METHODS[action] : undefined),
    params: { ...extraParams, ...params },
    jsonData,
    headers,
    timeout,
    ...(disableCaching !== undefined && { disableCaching }),
    callback: (_options: Options, success: boolean, response: Foreign) => done(success, response),
  })
}

/** Fires an event on a proxy, and for those who listen to all proxies. */
export function announce(proxy: Foreign, event: string, ...args: unknown[]): boolean {
  return proxy.fireEvent(event, proxy, ...args) && allProxies.fireEvent(event, proxy, ...args)
}

/** Gives `done` the reader's result, or nothing if the load has failed. */
export function read(store: Foreign, params: Options, options: Options, done: (result?: Options) => void): void {
  const { proxy, reader, restful } = store
  const finish = (result: Options | null, _options: Options, success: boolean): void =>
    done(success ? result! : undefined)
  // An application's own proxy does the work in `doRequest`, or in Ext 2 in `load`.
  if (proxy.doRequest && !builtinMethods.has(proxy.doRequest))
    return proxy.doRequest('read', null, params, reader, finish, store, options)
  if (proxy.load) return proxy.load(params, reader, finish, store, options)
  send(proxy, { action: 'read', params, restful }, (isAnswered, response) => {
    const result = isAnswered ? reader.read(response) : undefined
    if (result && result.success !== false) {
      proxy.fireEvent('load', proxy, { params }, options)
      return done(result)
    }
    proxy.fireEvent('loadexception', proxy, { params }, response)
    announce(proxy, 'exception', isAnswered ? 'remote' : 'response', 'read', { params }, response)
    done()
  })
}
