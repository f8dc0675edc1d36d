import { Base } from '../class/Base'
import { callback } from '../class/callback'
import { builtin, singleton } from '../class/define'
import { Strings } from '../lang/Strings'
import type { Callback, Foreign, Options } from '../types'
import { encodeParams } from './wire'

let lastId = 0

const lentObjects = new WeakSet<object>()

/** Puts `value` under a dotted global name, and gives the function that removes it with any objects made for it. */
function lendGlobal(name: string, value: Callback, owner: Options = globalThis): () => void {
  const [key, ...rest] = name.split('.')
  if (!rest.length) owner[key] = value
  else if (!owner[key]) lentObjects.add((owner[key] = {}))
  const withdrawInner = rest.length ? lendGlobal(rest.join('.'), value, owner[key]) : undefined
  return () => {
    withdrawInner?.()
    if (owner[key] === value || (lentObjects.has(owner[key]) && !Object.keys(owner[key]).length)) delete owner[key]
  }
}

class ScriptConnection extends Base {
  static {
    builtin(this, 'Ext.data.JsonP', {
      values: { timeout: 30_000, disableCaching: true, disableCachingParam: '_dc', callbackKey: 'callback' },
    })
  }

  declare timeout: number
  declare disableCaching: boolean
  declare disableCachingParam: string
  declare callbackKey: string
  declare requests: Record<number, Options>

  construct(): void {
    this.requests = {}
  }

  request(options: Options): Options {
    const id = ++lastId
    const { callbackKey = this.callbackKey, timeout = this.timeout } = options
    // A fixed name is built into the reply, which is often a static file. Otherwise any name will do.
    const name = options.callbackName ? `Ext.data.JsonP.${options.callbackName}` : `e2r_callback${id}`
    const params = { ...options.params, [callbackKey]: name }
    if (options.disableCaching ?? this.disableCaching)
      params[options.disableCachingParam ?? this.disableCachingParam] ??= Date.now()
    const script = this.createScript(options.url, params, options)
    const request: Options = (this.requests[id] = { ...options, id, params, script, callbackKey })
    const withdraw = lendGlobal(name, result => {
      withdraw()
      this.handleResponse(result, request)
    })
    if (timeout > 0) request.timer = setTimeout(() => this.handleResponse(null, request, 'timeout'), timeout)
    script.onload = withdraw
    script.onerror = () => {
      withdraw()
      this.handleResponse(null, request, 'error')
    }
    this.loadScript(request)
    return request
  }

  createScript(url: string, params: Options, _options: Options): HTMLScriptElement {
    return Object.assign(document.createElement('script'), { src: Strings.urlAppend(url, encodeParams(params)) })
  }

  loadScript(request: Options): void {
    document.head.append(request.script)
  }

  handleResponse(result: unknown, request: Options, errorType?: string): void {
    if (!this.requests[request.id]) return
    delete this.requests[request.id]
    clearTimeout(request.timer)
    request.script.remove?.()
    request.errorType = errorType
    if (errorType) callback(request.failure, request.scope, [errorType])
    else callback(request.success, request.scope, [result])
    callback(request.callback, request.scope, [!errorType, result, errorType])
  }

  /** Without a request, aborts them all. */
  abort(request?: Foreign): void {
    const aborted = request ? [this.requests[request.id ?? request] ?? []].flat() : Object.values(this.requests)
    for (const each of aborted) this.handleResponse(null, each, 'abort')
  }
}

export const JsonP = singleton(ScriptConnection)
