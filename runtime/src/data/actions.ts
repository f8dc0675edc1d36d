// Actions for hand-written React code. Each dispatches at once, and converted code hears of it through Ext's events.
import type { Options } from '../types'
import { ChainedStore } from './ChainedStore'
import type { Model } from './Model'
import type { SetOptions } from './model/editing'
import type { Operation } from './operation/Operation'
import type { Store } from './Store'
import { requireStore, type StoreOrId } from './storeManager'

/** The same as `record.set`. Gives the names of the fields that changed, or null. */
export function modifyRecord(record: Model, field: string, value: unknown, options?: SetOptions): string[] | null
export function modifyRecord(record: Model, values: Options, options?: SetOptions): string[] | null
export function modifyRecord(record: Model, ...args: [string | Options, unknown?, SetOptions?]): string[] | null {
  return record.set(...args)
}

export function commitRecord(record: Model): void {
  record.commit()
}

export function rejectRecord(record: Model): void {
  record.reject()
}

/** Takes records or their values, and gives the records. */
export function addRecords(store: StoreOrId, records: (Model | Options)[]): Model[] {
  return requireStore(store).add(records)
}

export function removeRecords(store: StoreOrId, records: Model[]): void {
  requireStore(store).remove(records)
}

/** Starts a load at once. Resolves with the loaded records, and rejects if it fails or a listener refuses it. */
export function loadStore(given: StoreOrId, options?: Options): Promise<Model[]> {
  return new Promise((resolve, reject) => {
    let store = requireStore(given)
    while (store instanceof ChainedStore) store = store.source
    function callback(this: unknown, records: Model[], cause: unknown, success: boolean): void {
      if (success) resolve(records)
      else reject(new Error('The store failed to load', { cause }))
      options?.callback?.call(this, records, cause, success)
    }
    if (!startLoad(store, { ...options, callback })) reject(new Error('A listener refused the load'))
  })
}

function startLoad(store: Store, options: Options): boolean {
  let operation: Operation | undefined
  const note = (_store: Store, next: Operation): void => void (operation = next)
  store.on('beforeload', note, null, { priority: 1000 })
  const result = store.load(options)
  // While it waited, the next load would replace it, callback and all.
  store.flushLoad()
  store.un('beforeload', note)
  return result !== false && operation?.started !== false
}

/** Saves the store's changes. If that fails it rejects, and the changes stay in the store. */
export function syncStore(given: StoreOrId): Promise<void> {
  const store = requireStore(given)
  return new Promise((resolve, reject) => {
    // Only the flag tells whether `sync` has sent anything, and an earlier sync may have left it set.
    const wasSyncing = store.isSyncing
    store.isSyncing = false
    store.sync({
      success: () => resolve(),
      failure: (cause: unknown) => reject(new Error('The store failed to save', { cause })),
    })
    if (!store.isSyncing) resolve()
    store.isSyncing ||= wasSyncing
  })
}
