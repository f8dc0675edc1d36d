import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { isLegacy, isTouch } from '../../edition'
import type { Callback, Foreign, Options } from '../../types'
import type { Model } from '../Model'
import type { Operation } from '../operation/Operation'
import { assemble } from '../state/liveRecord'
import { SyncingStore } from './SyncingStore'

const config = {
  autoLoad: undefined as Foreign,
  asynchronousLoad: undefined as boolean | undefined,
  clearOnPageLoad: true,
  clearRemovedOnLoad: true,
  sortOnLoad: true,
}

export interface ProxyStore extends Configured<typeof config> {}

/** A store that loads its records through a proxy, a page at a time. */
export class ProxyStore extends SyncingStore {
  static {
    builtin(this, 'Ext.data.ProxyStore', {
      config: { ...config, data: undefined, params: undefined },
      values: { loadCount: 0, complete: false, lastOptions: undefined },
      moot: ['filterOnLoad', 'sortOnFilter', 'destroyRemovedRecords'],
    })
  }

  declare loadCount: number
  declare complete: boolean
  declare lastOptions?: Options
  declare pendingLoadOptions?: Options | null
  /** Touch's parameters for every load. */
  declare params?: Options
  declare $inlineData?: Foreign
  declare $loadTimer?: ReturnType<typeof setTimeout>

  construct(given?: Options): void {
    const assigned = Object.hasOwn(this, 'data') ? { data: this.data } : undefined
    super.construct(Array.isArray(given) ? { data: given } : { ...assigned, ...given })
    this.loadAtStart()
  }

  loadAtStart(): void {
    const { autoLoad, $inlineData: data } = this
    this.$inlineData = undefined
    if (this.proxy || this.model) this.getProxy()
    if (data) this.loadInlineData(data)
    if (!autoLoad || (data && this.getProxy().isMemoryProxy && !this.getProxy().enablePaging)) return
    const options = typeof autoLoad === 'object' ? autoLoad : undefined
    // Where a load starts at once, the creator must first get the chance to add listeners and parameters.
    if (isLegacy || isTouch) this.$loadTimer = setTimeout(() => this.load(options), 10)
    else this.load(options)
  }

  setData(data: Foreign): void {
    if (this.isConfiguring) this.$inlineData = data
    else if (data) this.loadData(Array.isArray(data) ? data : (data.items ?? [data]))
    else this.removeAll()
  }

  updateAutoLoad(autoLoad: Foreign): void {
    if (autoLoad && !this.isConfiguring) this.load(typeof autoLoad === 'object' ? autoLoad : undefined)
  }

  loadInlineData(data: Foreign): void {
    const proxy = this.getProxy()
    this.suspendEvents()
    if (proxy.isMemoryProxy) {
      proxy.setData(data)
      this.pendingLoadOptions = {}
      this.flushLoad()
    } else this.loadData(Array.isArray(data) ? data : [data])
    this.resumeEvents()
  }

  loadData(data: Foreign[], append?: boolean): void {
    this.loadRecords(
      assemble(() => data.map(each => this.createModel(each))),
      { addRecords: append === true },
    )
  }

  /** Loads data in the form that the server sends. */
  loadRawData(data: Foreign, append?: boolean): boolean {
    const result = this.getProxy().getReader().read(data, { recordCreator: this.session?.recordCreator })
    if (!result.getSuccess()) return false
    this.totalCount = result.getTotal()
    this.getProxy().announceMetadata(result)
    this.loadRecords(result.getRecords(), { addRecords: append === true })
    return true
  }

  loadRecords(given: Model | Model[], options?: Options): void {
    const records = toList(given)
    if (!options?.addRecords && this.clearRemovedOnLoad) this.forgetRemoved()
    Object.assign(this, { loading: false, complete: true, loadCount: this.loadCount + 1 })
    this.replaceRecords('loadRecords', options?.addRecords ? this.data.$all.concat(records) : records, this.sortOnLoad)
    this.announceRefresh()
  }

  setRecords(records: Model[]): number {
    this.loadRecords(records)
    return this.getCount()
  }

  clearData(): void {
    this.forgetRemoved()
    this.replaceRecords('removeRecords', [])
    this.announceRefresh(true)
  }

  /** A load from a server starts after the current task, so that several in a row make one request. */
  load(options?: Options | Callback | null): Foreign {
    const given = typeof options === 'function' ? { callback: options } : { ...options }
    this.pendingLoadOptions = given
    if (this.getAsynchronousLoad() ?? !(isTouch || this.getProxy().isSynchronous)) {
      this.$loadTimer ??= setTimeout(() => this.flushLoad())
    } else this.flushLoad()
    return this
  }

  read(options?: Options): Foreign {
    return this.load(options)
  }

  reload(options?: Options): Foreign {
    return this.load({ ...this.lastOptions, ...options })
  }

  loadByRules(done?: Callback): void {
    this.load({ callback: done })
  }

  flushLoad(): void {
    const options = this.pendingLoadOptions
    this.clearLoadTask()
    if (!options || this.destroyed) return
    this.setLoadOptions(options)
    const operation = this.createOperation('read', {
      scope: this,
      ...options,
      internalScope: this,
      internalCallback: this.onProxyLoad,
    })
    this.lastOptions = options
    if (this.fireEvent('beforeload', this, operation) === false) return
    this.onBeforeLoad(operation)
    this.loading = true
    this.publishStatus()
    operation.execute()
  }

  clearLoadTask(): void {
    clearTimeout(this.$loadTimer)
    this.pendingLoadOptions = this.$loadTimer = undefined
  }

  createOperation(action: string, options: Options): Operation {
    return this.getProxy().createOperation(action, options)
  }

  /** Adds the page and the remote rules to a load's options. */
  setLoadOptions(options: Options): void {
    const { pageSize, sorters, filters, grouper } = this
    if (this.remoteFilter && filters.length) options.filters = filters.items.filter(filter => !filter.disabled)
    if (this.remoteSort) {
      if (sorters.length) options.sorters = sorters.getRange()
      this.fireEvent('beforesort', this, options.sorters ?? [])
    }
    if (grouper && (this.remoteSort || this.remoteGroup)) options.grouper = grouper
    if (pageSize || ['page', 'start', 'limit'].some(name => name in options)) {
      this.currentPage = options.page ??= this.currentPage
      options.start ??= (options.page - 1) * (pageSize ?? 0)
      options.limit ??= pageSize
    }
    if (this.params) options.params = { ...this.params, ...options.params }
    options.addRecords ??= false
    if (this.session) options.recordCreator ??= this.session.recordCreator
  }

  onBeforeLoad(_operation: Operation): void {}

  onProxyLoad(operation: Operation): void {
    if (this.destroyed) return
    const success = operation.wasSuccessful()
    let records = operation.getRecords()
    this.totalCount = operation.getResultSet()?.getTotal() ?? this.totalCount
    this.loading = false
    if (success) {
      records = this.role?.onStoreLoad(this, records) ?? records
      this.loadRecords(records, { addRecords: operation.getAddRecords() })
    } else this.publishStatus()
    this.fireEvent('load', this, records, success, operation)
  }

  loadPage(page: number, options?: Options): void {
    const size = this.pageSize ?? 0
    this.currentPage = page
    this.read({ page, start: (page - 1) * size, limit: size, addRecords: !this.clearOnPageLoad, ...options })
  }

  nextPage(options?: Options): void {
    this.loadPage(this.currentPage + 1, options)
  }

  previousPage(options?: Options): void {
    this.loadPage(this.currentPage - 1, options)
  }

  getPageFromRecordIndex(index: number): number {
    return Math.floor(index / this.pageSize!) + 1
  }

  getTotalCount(): number {
    return this.totalCount || 0
  }

  getAllCount(): number {
    return this.data.$all.length
  }

  isLoading(): boolean {
    return this.loading
  }

  isLoaded(): boolean {
    return this.loadCount > 0
  }

  hasPendingLoad(): boolean {
    return Boolean(this.pendingLoadOptions) || this.isLoading()
  }

  doDestroy(): void {
    this.clearLoadTask()
    super.doDestroy()
  }
}
