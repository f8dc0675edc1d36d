import { type Configured, initializePending } from '../../class/config'
import { builtin } from '../../class/define'
import type { Foreign, Options } from '../../types'
import type { Model, ModelClass } from '../Model'
import type { Batch } from '../operation/Batch'
import type { Operation } from '../operation/Operation'
import { createProxy } from '../proxy/createProxy'
import type { DataProxy } from '../proxy/DataProxy'
import { EditableStore } from './EditableStore'

const config = { proxy: undefined as Foreign, autoSync: false, batchUpdateMode: 'operation' }

export interface SyncingStore extends Configured<typeof config> {}

/** A store that has a proxy, and saves its changes through it. */
export class SyncingStore extends EditableStore {
  static {
    builtin(this, 'Ext.data.SyncingStore', { config, values: { autoSyncSuspended: 0, isSyncing: false } })
  }

  declare autoSyncSuspended: number
  declare isSyncing: boolean
  /** The proxy that the store has made from a config. Any other may serve others too. */
  declare $ownProxy?: DataProxy
  declare $proxyListeners?: { destroy(): void }

  updateModel(model: ModelClass, old?: ModelClass): void {
    if (this.isConfiguring || !Object.hasOwn(this, 'proxy')) return
    // A named model's proxy also serves its other stores and its records.
    if (!old?.$className || this.proxy !== old.getProxy()) this.proxy?.setModel(model)
  }

  applyProxy(given: Foreign): DataProxy | null {
    if (!given) return null
    // A proxy may name the model in the store's place.
    initializePending(this, 'model')
    if (!this.model && !this.getFields() && given.model) this.setModel(given.model)
    const model = this.getModel()
    const proxy = createProxy(given, model)
    if (proxy !== given) this.$ownProxy = proxy
    proxy.setModel(model)
    if (!model.$className && model.getProxy().isMemoryProxy) model.setProxy(proxy)
    return proxy
  }

  updateProxy(proxy: DataProxy | null): void {
    this.$proxyListeners?.destroy()
    this.$proxyListeners = proxy?.on({ metachange: weakMetaListener(new WeakRef(this)), destroyable: true })
  }

  getProxy(): Foreign {
    initializePending(this, 'proxy')
    if (!this.proxy && !this.destroyed) this.setProxy(this.getModel().getProxy())
    return this.proxy
  }

  onMetaChange(proxy: DataProxy, meta: Options): void {
    this.model = proxy.getModel()
    this.fireEvent('metachange', this, meta)
  }

  suspendAutoSync(): void {
    this.autoSyncSuspended += 1
  }

  resumeAutoSync(syncNow?: boolean): void {
    if (this.autoSyncSuspended && !--this.autoSyncSuspended && syncNow) this.sync()
  }

  onEndUpdate(): void {
    if (this.needsSync && this.autoSync && !this.autoSyncSuspended) this.sync()
  }

  sync(options?: Options): Foreign {
    const changes = {
      create: this.getNewRecords(),
      update: this.getUpdatedRecords(),
      destroy: this.getRemovedRecords(),
    }
    const operations = Object.fromEntries(Object.entries(changes).filter(([, records]) => records.length))
    this.needsSync = false
    if (!Object.keys(operations).length || this.fireEvent('beforesync', operations) === false) return this
    this.isSyncing = true
    this.getProxy().batch({ ...options, operations, listeners: this.getBatchListeners() })
    return this
  }

  save(options?: Options): Foreign {
    return this.sync(options)
  }

  getBatchListeners(): Options {
    const listeners = { scope: this, exception: this.onBatchException, complete: this.onBatchComplete }
    return this.batchUpdateMode === 'operation'
      ? { ...listeners, operationcomplete: this.onBatchOperationComplete }
      : listeners
  }

  onBatchOperationComplete(_batch: Batch, operation: Operation): void {
    this.onProxyWrite(operation)
  }

  onBatchComplete(batch: Batch): void {
    this.isSyncing = false
    if (this.batchUpdateMode !== 'operation') for (const operation of batch.operations) this.onProxyWrite(operation)
    this.fireEvent('datachanged', this)
  }

  onBatchException(_batch: Batch, _operation: Operation): void {}

  onProxyWrite(operation: Operation): void {
    const hooks: Options = {
      create: this.onCreateRecords,
      update: this.onUpdateRecords,
      destroy: this.onDestroyRecords,
    }
    hooks[operation.action].call(this, operation.getRecords(), operation, operation.wasSuccessful())
    if (!operation.wasSuccessful()) return
    this.fireEvent('write', this, operation)
    this.fireEvent('datachanged', this)
  }

  onCreateRecords(_records: Model[], _operation: Operation, _success: boolean): void {}

  onUpdateRecords(_records: Model[], _operation: Operation, _success: boolean): void {}

  onDestroyRecords(records: Model[], _operation: Operation, success: boolean): void {
    if (success) this.forgetRemoved(records)
  }

  doDestroy(): void {
    this.$proxyListeners?.destroy()
    // A sync that is under way needs the proxy for its remaining writes.
    if (!this.isSyncing) this.$ownProxy?.destroy()
    super.doDestroy()
  }
}

/** A model's proxy outlives its stores, and must not keep them from being garbage. */
function weakMetaListener(store: WeakRef<SyncingStore>): (proxy: DataProxy, meta: Options) => void {
  return (proxy, meta) => store.deref()?.onMetaChange(proxy, meta)
}
