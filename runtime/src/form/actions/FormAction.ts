import { Base } from '../../class/Base'
import { callback } from '../../class/callback'
import { builtin } from '../../class/define'
import { isLegacy } from '../../edition'
import { Json } from '../../lang/Json'
import { Objects } from '../../lang/Objects'
import { Ajax } from '../../net/Ajax'
import type { Foreign, Options } from '../../types'

const values = {
  type: 'default',
  form: null as Foreign,
  url: undefined as string | undefined,
  method: undefined as string | undefined,
  params: undefined as Foreign,
  headers: undefined as Options | undefined,
  timeout: undefined as number | undefined,
  reset: false,
  success: null as Foreign,
  failure: null as Foreign,
  scope: undefined as Foreign,
  waitMsg: '',
  waitTitle: undefined as string | undefined,
  submitEmptyText: true,
}

type Values = typeof values

export interface FormAction extends Values {}

/** One exchange of a form with its server. */
export class FormAction extends Base {
  static CLIENT_INVALID = 'client'
  static SERVER_INVALID = 'server'
  static CONNECT_FAILURE = 'connect'
  static LOAD_FAILURE = 'load'

  static {
    builtin(this, 'Ext.form.action.Action', { alternateClassName: 'Ext.form.Action', values })
  }

  declare options: Options
  declare failureType?: string
  declare response?: Foreign
  declare result?: Foreign

  /** Before Ext 4, the form and the options are two arguments. */
  construct(config?: Foreign, options?: Options): void {
    const { type: _alias, ...given } =
      isLegacy && config?.isInstance ? { ...options, form: config, options } : (config ?? {})
    Object.assign(this, given)
    this.options ??= {}
    if (typeof this.params === 'string') this.params = Objects.fromQueryString(this.params)
  }

  run(): void {}

  getUrl(): string {
    return this.url || this.form.url || this.form.$formEl?.dom.action
  }

  getMethod(): string {
    return (this.method || this.form.method || this.form.$formEl?.dom.method || 'POST').toUpperCase()
  }

  getParams(): Options {
    return { ...this.form.baseParams, ...this.params }
  }

  createCallback(): Options {
    return {
      success: (response: Foreign) => this.form.destroyed || this.onSuccess(response),
      failure: (response: Foreign) => this.form.destroyed || this.onFailure(response),
      timeout: (this.timeout ?? this.form.timeout) * 1000,
    }
  }

  request(options: Options): void {
    Ajax.request({
      ...this.createCallback(),
      url: this.getUrl(),
      method: this.getMethod(),
      headers: this.headers,
      ...options,
    })
  }

  onSuccess(_response: Foreign): void {}

  onFailure(response: Foreign): void {
    this.response = response
    this.fail(FormAction.CONNECT_FAILURE)
  }

  fail(failureType: string): void {
    this.failureType = failureType
    this.form.afterAction(this, false)
  }

  /** The reply as an object, or `true` for an empty one. */
  processResponse(response: Foreign): Foreign {
    this.response = response
    if (!response.responseText && !response.responseXML) return true
    return (this.result = this.handleResponse(response))
  }

  handleResponse(response: Foreign): Foreign {
    return Json.decode(response.responseText)
  }

  /** Calls the caller's `success` or `failure`. */
  report(isSuccess: boolean): void {
    const handler = isSuccess ? this.success : this.failure
    const scope = this.scope ?? (typeof handler === 'string' ? undefined : isLegacy ? globalThis : this)
    callback(handler, scope, [this.form, this], 0, this.form.owner)
  }
}
