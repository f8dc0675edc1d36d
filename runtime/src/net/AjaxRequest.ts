import { Base } from '../class/Base'
import { callback } from '../class/callback'
import { builtin } from '../class/define'
import { addressOf } from '../env/page'
import { Deferred, type ExtPromise } from '../lang/Deferred'
import type { Foreign, Options } from '../types'
import { headersFor, uploadBody, type Wire } from './wire'

let lastId = 0

/** One request in flight. It is also a promise of the response. */
export class AjaxRequest extends Base {
  static {
    builtin(this, 'Ext.data.request.Ajax', { values: { isRequest: true, aborted: false, timedout: false } })
  }

  declare id: number
  declare owner: Foreign
  declare options: Options
  declare url: string
  declare method: string
  declare headers: Options
  declare async: boolean
  declare xhr?: XMLHttpRequest
  declare timer?: number
  declare result?: Options
  declare success?: boolean
  declare aborted: boolean
  declare timedout: boolean
  declare deferred: Deferred

  construct(owner: Foreign, options: Options): void {
    Object.assign(this, { id: ++lastId, owner, options, deferred: new Deferred() })
    this.async = options.async ?? owner.getAsync()
  }

  start(wire: Wire): void {
    const { owner, options } = this
    const isUpload = owner.isFormUpload(options)
    const body = isUpload ? uploadBody(options.form, wire.data) : wire.data
    const [username, password] = [options.username ?? owner.getUsername(), options.password ?? owner.getPassword()]
    const xhr = (this.xhr = this.openRequest(options, wire, this.async, username, password))
    Object.assign(this, { url: wire.url, method: wire.method, headers: headersFor(owner, options, body) })
    for (const [name, value] of Object.entries(this.headers)) xhr.setRequestHeader(name, value)
    if (!this.async) {
      sendAndWait(xhr, body)
      return this.onComplete()
    }
    const timeout = options.timeout || (isUpload ? 0 : owner.getTimeout())
    if (timeout) this.timer = setTimeout(() => stop(this, 'timedout'), timeout)
    xhr.onreadystatechange = () => xhr.readyState === XMLHttpRequest.DONE && this.onComplete()
    xhr.send(body)
  }

  /** An override may give a stand-in with the oldest part of `XMLHttpRequest`, as simulated servers do. */
  openRequest(
    options: Options,
    { method, url }: Wire,
    async: boolean,
    username?: string,
    password?: string,
  ): XMLHttpRequest {
    const xhr = new XMLHttpRequest()
    xhr.open(method, addressOf(url), async, username, password)
    xhr.withCredentials = Boolean(options.withCredentials || this.owner.getWithCredentials())
    if (async)
      xhr.responseType = options.binary || this.owner.getBinary() ? 'arraybuffer' : (options.responseType ?? '')
    return xhr
  }

  isLoading(): boolean {
    return Boolean(this.xhr)
  }

  abort(): void {
    stop(this, 'aborted')
  }

  onComplete(): void {
    const { owner, options, xhr } = this
    const response = (this.result = responseOf(this, xhr!))
    const success = (this.success = (response.status >= 200 && response.status < 300) || response.status === 304)
    this.xhr = undefined
    clearTimeout(this.timer)
    delete owner.requests[this.id]
    owner.fireEvent(success ? 'requestcomplete' : 'requestexception', owner, response, options)
    callback(success ? options.success : options.failure, options.scope, [response, options])
    callback(options.callback, options.scope, [options, success, response])
    owner.onRequestComplete(this)
    this.deferred[success ? 'resolve' : 'reject'](response)
  }

  then(...args: Parameters<ExtPromise['then']>): ExtPromise {
    return this.deferred.promise.then(...args)
  }

  catch(onRejected: Foreign, scope?: Foreign): ExtPromise {
    return this.deferred.promise.otherwise(onRejected, scope)
  }
}

function sendAndWait(xhr: XMLHttpRequest, body: Foreign): void {
  try {
    xhr.send(body)
  } catch (error) {
    // A network failure is reported by the status of zero.
    if ((error as Error).name !== 'NetworkError') throw error
  }
}

function stop(request: AjaxRequest, reason: 'aborted' | 'timedout'): void {
  if (!request.xhr) return
  request[reason] = true
  request.xhr.onreadystatechange = null
  request.xhr.abort()
  request.onComplete()
}

function responseOf(request: AjaxRequest, xhr: XMLHttpRequest): Options {
  const lines = xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)$/gm)
  const headers = Object.fromEntries(Array.from(lines, ([, name, value]) => [name.toLowerCase(), value]))
  const response: Options = {
    request,
    requestId: request.id,
    status: xhr.status,
    statusText: xhr.statusText,
    getResponseHeader: (name: string) => headers[name.toLowerCase()],
    getAllResponseHeaders: () => headers,
  }
  if (request.aborted) return { ...response, status: -1, statusText: 'transaction aborted', aborted: true }
  if (request.timedout) return { ...response, status: 0, statusText: 'communication failure', timedout: true }
  if (xhr.responseType === 'arraybuffer') return { ...response, responseBytes: new Uint8Array(xhr.response) }
  if (xhr.responseType === 'json') return { ...response, responseJson: xhr.response }
  if (xhr.responseType === 'blob') return { ...response, responseBlob: xhr.response }
  if (xhr.responseType === 'document') return { ...response, responseXML: xhr.response }
  const text = request.owner.isFormUpload(request.options) ? uploadReply(xhr) : xhr.responseText
  return { ...response, responseText: text, responseXML: xhr.responseType ? null : xhr.responseXML }
}

/** Servers answer Ext's uploads with a page for its hidden frame, whose text or one textarea is the reply. */
function uploadReply(xhr: XMLHttpRequest): string {
  if (!xhr.getResponseHeader('content-type')?.includes('html')) return xhr.responseText
  const { body } = new DOMParser().parseFromString(xhr.responseText, 'text/html')
  return body.querySelector('textarea')?.value ?? body.textContent!
}
