import { type Configured, writeConfig } from '../../class/config'
import { builtin } from '../../class/define'
import { Json } from '../../lang/Json'
import { Strings } from '../../lang/Strings'
import type { Foreign, Options } from '../../types'
import { DataRequest } from '../operation/DataRequest'
import type { Operation } from '../operation/Operation'
import { DataProxy } from './DataProxy'

const config = {
  url: '',
  api: {} as Options,
  extraParams: {} as Options,
  pageParam: 'page',
  startParam: 'start',
  limitParam: 'limit',
  idParam: 'id',
  sortParam: 'sort',
  directionParam: 'dir',
  groupParam: 'group',
  groupDirectionParam: 'groupDir',
  filterParam: 'filter',
  simpleSortMode: false,
  simpleGroupMode: false,
  enablePagingParams: true,
  noCache: true,
  cacheString: '_dc',
  timeout: 30000,
}

export interface ServerProxy extends Configured<typeof config> {}

/** Builds requests and digests replies. Subclasses carry them in `doRequest`. */
export class ServerProxy extends DataProxy {
  static {
    builtin(this, 'Ext.data.proxy.Server', {
      alternateClassName: 'Ext.data.ServerProxy',
      alias: 'proxy.server',
      config,
      values: { isRemote: true },
    })
  }

  create(...args: [Operation]): Foreign {
    return this.doRequest(...args)
  }

  read(...args: [Operation]): Foreign {
    return this.doRequest(...args)
  }

  update(...args: [Operation]): Foreign {
    return this.doRequest(...args)
  }

  erase(...args: [Operation]): Foreign {
    return this.doRequest(...args)
  }

  doRequest(_operation: Operation): Foreign {
    throw new Error(`${this.$className} has no doRequest method`)
  }

  /** Ext 3 also sets the address of one action. */
  setApi(api: Foreign, url?: Foreign): this {
    writeConfig(this, 'api', typeof api === 'string' ? { ...this.api, [api]: url } : api)
    return this
  }

  setExtraParam(name: string, value: unknown): void {
    this.setExtraParams(Object.assign(this.getExtraParams() ?? {}, { [name]: value }))
  }

  buildRequest(operation: Operation): DataRequest {
    const params: Options = { ...operation.getParams() }
    const id = operation.getId() === undefined ? {} : { [this.getIdParam()]: operation.getId() }
    for (const defaults of [this.getExtraParams(), this.getParams(operation), id]) {
      for (const name in defaults) if (params[name] === undefined) params[name] = defaults[name]
    }
    const { action, records, url } = operation
    const request = new DataRequest({ params, action, records, url, operation, proxy: this })
    request.setUrl(this.buildUrl(request))
    operation.setRequest(request)
    return request
  }

  /** The parameters for a read's page, sorters, grouper and filters. */
  getParams(operation: Operation): Options {
    if (!operation.isReadOperation) return {}
    const { page, start, limit, sorters, filters, grouper } = operation
    const params: Options = {}
    const put = (name: string, value: unknown): unknown => name && (params[name] = value)
    if (this.enablePagingParams) {
      if (page) put(this.getPageParam(), page)
      if (start || start === 0) put(this.getStartParam(), start)
      if (limit) put(this.getLimitParam(), limit)
    }
    const append = (name: string, value: unknown): unknown =>
      put(name, name in params ? [params[name], value].flat() : value)
    const simply = (rules: Options[], nameParam: string, directionParam: string): void => {
      for (const { property, direction } of rules) {
        if (nameParam === directionParam) append(nameParam, `${property} ${direction}`)
        else {
          append(nameParam, property)
          append(directionParam, direction)
        }
      }
    }
    if (grouper && this.groupParam) {
      if (this.simpleGroupMode) simply([grouper], this.groupParam, this.groupDirectionParam)
      else put(this.groupParam, this.encodeSorters([grouper], true))
    }
    if (sorters?.length && this.sortParam) {
      if (this.simpleSortMode) simply(sorters, this.sortParam, this.directionParam)
      else put(this.sortParam, this.encodeSorters(sorters))
    }
    if (filters?.length && this.filterParam) put(this.filterParam, this.encodeFilters(filters))
    return params
  }

  encodeSorters(sorters: Foreign[], onlyFirst?: boolean): Foreign {
    const described = sorters.map(sorter => sorter.serialize())
    return this.applyEncoding(onlyFirst ? described[0] : described)
  }

  encodeFilters(filters: Foreign[]): Foreign {
    return this.applyEncoding(filters.filter(filter => !filter.filterFn).map(filter => filter.serialize()))
  }

  applyEncoding(value: unknown): Foreign {
    return Json.encode(value)
  }

  getUrl(request?: DataRequest): string {
    return request?.getUrl() || (request && this.getApi()?.[request.action]) || this.url
  }

  buildUrl(request: DataRequest): string {
    const url = this.getUrl(request)
    if (!url) throw new Error(`${this.$className} has no url for "${request.action}"`)
    return this.getNoCache() ? Strings.urlAppend(url, `${this.getCacheString()}=${Date.now()}`) : url
  }

  processResponse(success: boolean, operation: Operation, request: DataRequest, response: Foreign): void {
    if (this.destroyed) return
    this.fireEvent('beginprocessresponse', this, response, operation)
    if (success) {
      const reader = this.getReader()
      const options = { recordCreator: operation.getRecordCreator() }
      const isEmpty = response?.status === 204
      const result = isEmpty ? reader.getNullResultSet() : reader.read(this.extractResponseData(response), options)
      operation.process(result, request, response)
      this.announceMetadata(result)
    } else this.setException(operation, response)
    if (operation.hasException()) this.fireEvent('exception', this, response, operation)
    this.afterRequest(request, success)
    this.fireEvent('endprocessresponse', this, response, operation)
  }

  setException(operation: Operation, response: Foreign): void {
    operation.setException({ status: response?.status, statusText: response?.statusText, response })
  }

  extractResponseData(response: Foreign): Foreign {
    return response
  }

  afterRequest(_request: DataRequest, _success: boolean): void {}
}
