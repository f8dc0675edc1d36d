import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Foreign } from '../../types'
import type { DataRequest } from '../operation/DataRequest'
import { AjaxProxy } from './AjaxProxy'

const config = { appendId: true, format: null as string | null }

export interface RestProxy extends Configured<typeof config> {}

/** Sends each record on its own, with its id in the address and the action as the HTTP method. */
export class RestProxy extends AjaxProxy {
  static {
    builtin(this, 'Ext.data.proxy.Rest', {
      alternateClassName: 'Ext.data.RestProxy',
      alias: 'proxy.rest',
      config: {
        ...config,
        batchActions: false,
        actionMethods: { create: 'POST', read: 'GET', update: 'PUT', destroy: 'DELETE' },
      },
    })
  }

  buildUrl(request: DataRequest): string {
    const [record] = request.operation.getRecords() ?? []
    const id = record && !record.phantom ? record.getId() : request.operation.getId()
    const [base, ...query] = this.getUrl(request).split('?')
    let path = base
    if (this.getAppendId() && this.isValidId(id)) {
      path = `${path.replace(/\/$/, '')}/${encodeURIComponent(id)}`
      delete request.params?.[this.getIdParam()]
    }
    if (this.getFormat()) path = `${path.replace(/\.$/, '')}.${this.getFormat()}`
    request.setUrl([path, ...query].join('?'))
    return super.buildUrl(request)
  }

  isValidId(id: Foreign): boolean {
    return Boolean(id) || id === 0
  }
}
