import { callback } from '../class/callback'
import { Strings } from '../lang/Strings'
import type { Foreign, Options } from '../types'
import { encodeParams } from './wire'

let lastId = 0

function finish(request: Options, result: unknown, errorType?: string): void {
  if (!JsonP.requests[request.id]) return
  delete JsonP.requests[request.id]
  clearTimeout(request.timer)
  request.script.remove()
  request.errorType = errorType
  if (errorType) callback(request.failure, request.scope, [errorType])
  else callback(request.success, request.scope, [result])
  callback(request.callback, request.scope, [!errorType, result, errorType])
}

export const JsonP = {
  timeout: 30_000,
  disableCaching: true,
  disableCachingParam: '_dc',
  callbackKey: 'callback',
  requests: {} as Record<number, Options>,

  request(options: Options): Options {
    const id = ++lastId
    // There is no global `Ext` to keep the callback in, so its name is a global of its own.
    const name = `e2r_${options.callbackName ?? `callback${id}`}`
    const params = { ...options.params, [options.callbackKey ?? JsonP.callbackKey]: name }
    if (options.disableCaching ?? JsonP.disableCaching)
      params[options.disableCachingParam ?? JsonP.disableCachingParam] ??= Date.now()
    const script = document.createElement('script')
    const request: Options = (JsonP.requests[id] = { ...options, id, params, script })
    ;(globalThis as Options)[name] = (result: unknown) => {
      delete (globalThis as Options)[name]
      finish(request, result)
    }
    const timeout = options.timeout ?? JsonP.timeout
    if (timeout > 0) request.timer = setTimeout(() => finish(request, null, 'timeout'), timeout)
    script.onerror = () => finish(request, null, 'error')
    script.src = Strings.urlAppend(options.url, encodeParams(params))
    document.head.append(script)
    return request
  },

  /** Without a request, aborts them all. */
  abort(request?: Foreign): void {
    const aborted = request ? [JsonP.requests[request.id ?? request] ?? []].flat() : Object.values(JsonP.requests)
    for (const each of aborted) finish(each, null, 'abort')
  },
}
