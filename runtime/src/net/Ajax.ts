import { callback } from '../class/callback'
import type { Configured } from '../class/config'
import { builtin, singleton } from '../class/define'
import { Observable } from '../class/Observable'
import { toNode } from '../dom/nodes'
import { serializeForm } from '../dom/serializeForm'
import type { Foreign, Options } from '../types'
import { AjaxRequest } from './AjaxRequest'
import { describeWire, type Wire } from './wire'

const config = {
  url: null as Foreign,
  method: null as string | null,
  async: true,
  username: null as string | null,
  password: null as string | null,
  disableCaching: true,
  disableCachingParam: '_dc',
  withCredentials: false,
  binary: false,
  /** Browsers allow requests across origins without being told. */
  cors: false,
  timeout: 30_000,
  extraParams: null as Options | null,
  autoAbort: false,
  defaultHeaders: null as Options | null,
  defaultPostHeader: 'application/x-www-form-urlencoded; charset=UTF-8',
  useDefaultXhrHeader: true,
  defaultXhrHeader: 'XMLHttpRequest',
}

export interface Connection extends Configured<typeof config> {}

/** Makes requests with shared defaults, and fires `beforerequest`, `requestcomplete` and `requestexception`. */
export class Connection extends Observable {
  static {
    builtin(this, 'Ext.data.Connection', {
      config,
      moot: ['cors'],
      differs: 'A form with files is uploaded with `XMLHttpRequest` rather than through a hidden frame.',
    })
  }

  declare requests: Record<number, AjaxRequest>
  declare latestId?: number

  construct(given?: Options): void {
    this.requests = {}
    super.construct(given)
  }

  /** Gives the request, or the response if `async` is false. */
  request(options: Options = {}): Foreign {
    if (this.fireEvent('beforerequest', this, options) === false) {
      callback(options.callback, options.scope, [options, undefined, undefined])
      const vetoed = new AjaxRequest(this, options)
      vetoed.deferred.reject([options, undefined, undefined])
      return vetoed.deferred.promise
    }
    const wire = this.setOptions(options, options.scope ?? globalThis)
    if (options.autoAbort || this.getAutoAbort()) this.abort()
    const request = new AjaxRequest(this, options)
    this.requests[(this.latestId = request.id)] = request
    request.start(wire)
    return request.async ? request : request.result
  }

  setOptions(options: Options, scope: Foreign): Wire {
    return describeWire(this, options, scope)
  }

  setupUrl(options: Options, url: string): string {
    return url || toNode(options.form)?.action
  }

  setupParams(_options: Options, params: string): string {
    return params
  }

  setupMethod(options: Options, method: string): string {
    return this.isFormUpload(options) ? 'POST' : method
  }

  isFormUpload({ form, isUpload }: Options): boolean {
    return Boolean(form && (isUpload || /multipart\/form-data/i.test(toNode(form).enctype)))
  }

  serializeForm(form: Foreign): string {
    return serializeForm(form)
  }

  onRequestComplete(_request: AjaxRequest): void {}

  getLatest(): AjaxRequest | undefined {
    return this.requests[this.latestId!]
  }

  isLoading(request?: AjaxRequest): boolean {
    return (request ?? this.getLatest())?.isLoading?.() ?? false
  }

  abort(request?: AjaxRequest): void {
    ;(request ?? this.getLatest())?.abort?.()
  }

  abortAll(): void {
    for (const request of Object.values(this.requests)) request.abort()
  }

  destroy(): void {
    this.abortAll()
    super.destroy()
  }
}

class SharedConnection extends Connection {
  static {
    builtin(this, 'Ext.Ajax')
  }
}

export const Ajax = singleton(SharedConnection)
