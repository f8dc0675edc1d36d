import { Base } from '../class/Base'
import { callback } from '../class/callback'
import { builtin } from '../class/define'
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
  declare result?: Options
  declare success?: boolean
  declare aborted: boolean
  declare timedout: boolean
  declare deferred: Deferred

  construct(owner: Foreign, options: Options): void {
    Object.assign(this, { id: ++lastId, owner, options, deferred: new Deferred() })
    this.async = options.async ?? owner.getAsync()
  }

  start({ url, method, data }: Wire): void {
    const { owner, options } = this
    const isUpload = owner.isFormUpload(options)
    const body = isUpload ? uploadBody(options.form, data) : data
    const xhr = (this.xhr = new XMLHttpRequest())
    Object.assign(this, { url, method, headers: headersFor(owner, options, body) })
    xhr.open(method, url, this.async, options.username ?? owner.getUsername(), options.password ?? owner.getPassword())
    xhr.withCredentials = Boolean(options.withCredentials || owner.getWithCredentials())
    for (const [name, value] of Object.entries(this.headers)) xhr.setRequestHeader(name, value)
    if (this.async) {
      xhr.responseType = options.binary || owner.getBinary() ? 'arraybuffer' : (options.responseType ?? '')
      xhr.timeout = options.timeout || (isUpload ? 0 : owner.getTimeout())
      xhr.ontimeout = () => (this.timedout = true)
      xhr.onloadend = () => this.onComplete()
      xhr.send(body)
      return
    }
    try {
      xhr.send(body)
    } catch {
      // A synchronous request throws on a network failure, which its status of zero reports just as well.
    }
    this.onComplete()
  }

  isLoading(): boolean {
    return Boolean(this.xhr)
  }

  abort(): void {
    if (!this.xhr) return
    this.aborted = true
    this.xhr.abort()
  }

  onComplete(): void {
    const { owner, options, xhr } = this
    const response = (this.result = responseOf(this, xhr!))
    const success = (this.success = (response.status >= 200 && response.status < 300) || response.status === 304)
    this.xhr = undefined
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

function responseOf(request: AjaxRequest, xhr: XMLHttpRequest): Options {
  const lines = xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)$/gm)
  const headers = Object.fromEntries(Array.from(lines, ([, name, value]) => [name, value]))
  const response: Options = {
    request,
    requestId: request.id,
    status: xhr.status,
    statusText: xhr.statusText,
    getResponseHeader: (name: string) => headers[name.toLowerCase()],
    getAllResponseHeaders: () => headers,
  }
  if (request.aborted) return { ...response, status: -1, statusText: 'transaction aborted', aborted: true }
  if (request.timedout) return { ...response, statusText: 'communication failure', timedout: true }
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
