import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { Ajax } from '../../net/Ajax'
import type { Callback, Foreign, Options } from '../../types'
import type { DataRequest } from '../operation/DataRequest'
import type { Operation } from '../operation/Operation'
import { ServerProxy } from './ServerProxy'

const config = {
  actionMethods: { create: 'POST', read: 'GET', update: 'POST', destroy: 'POST' } as Options,
  headers: undefined as Options | undefined,
  binary: false,
  paramsAsJson: false,
  withCredentials: false,
  useDefaultXhrHeader: true,
  username: undefined as string | undefined,
  password: undefined as string | undefined,
}

export interface AjaxProxy extends Configured<typeof config> {}

export class AjaxProxy extends ServerProxy {
  static {
    builtin(this, 'Ext.data.proxy.Ajax', {
      alternateClassName: ['Ext.data.AjaxProxy', 'Ext.data.HttpProxy'],
      alias: 'proxy.ajax',
      config,
      values: { isAjaxProxy: true, method: undefined, disableCaching: undefined },
    })
  }

  declare lastRequest?: DataRequest | null
  /** Ext 3 has one method for all actions. Later versions ignore it. */
  declare method?: string

  /** Ext 3 keeps the request's options under this name. */
  get conn(): this {
    return this
  }

  doRequest(operation: Operation): DataRequest {
    let request = this.buildRequest(operation)
    if (operation.allowWrite() && this.getWriter()) request = this.getWriter().write(request)
    const method = this.getMethod(request)
    request.setConfig({
      method,
      binary: this.getBinary(),
      headers: this.getHeaders(),
      timeout: this.getTimeout(),
      useDefaultXhrHeader: this.getUseDefaultXhrHeader(),
      scope: this,
      callback: this.createRequestCallback(request, operation),
    })
    if (this.getParamsAsJson() && method.toUpperCase() !== 'GET' && request.params) {
      const body = request.jsonData
      request.setConfig({ jsonData: Array.isArray(body) ? body : { ...request.params, ...body }, params: undefined })
    }
    if (this.getWithCredentials()) {
      request.setConfig({ withCredentials: true, username: this.getUsername(), password: this.getPassword() })
    }
    return this.sendRequest(request)
  }

  sendRequest(request: DataRequest): DataRequest {
    request.setRawRequest(Ajax.request(request.getCurrentConfig()))
    return (this.lastRequest = request)
  }

  getMethod(request: DataRequest): string {
    return this.getActionMethods()?.[request.action] ?? config.actionMethods[request.action]
  }

  createRequestCallback(request: DataRequest, operation: Operation): Callback {
    return (_options: Options, success: boolean, response: Foreign) => {
      if (request === this.lastRequest) this.lastRequest = null
      this.processResponse(success, operation, request, response)
    }
  }

  abort(request = this.lastRequest): void {
    if (request) Ajax.abort(request.getRawRequest())
  }

  destroy(): void {
    super.destroy()
    // A write that has gone out is left to arrive.
    if (this.lastRequest?.action === 'read') this.abort()
  }
}
