// Actions for hand-written React code. Each dispatches at once, and converted code hears of it through Ext's events.
import type { Options } from '../types'
import type { Model } from './Model'
import type { SetOptions } from './model/editing'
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

/** Resolves with the loaded records, and rejects if the load fails. */
export function loadStore(store: StoreOrId, options?: Options): Promise<Model[]> {
  return new Promise((resolve, reject) => {
    const callback = (records: Model[], cause: unknown, success: boolean): void =>
      success ? resolve(records) : reject(new Error('The store failed to load', { cause }))
    requireStore(store).load({ ...options, callback })
  })
}

/** Saves the store's changes. If that fails it rejects, and the changes stay in the store. */
export function syncStore(given: StoreOrId): Promise<void> {
  const store = requireStore(given)
  return new Promise((resolve, reject) => {
    store.sync({
      success: () => resolve(),
      failure: (cause: unknown) => reject(new Error('The store failed to save', { cause })),
    })
    if (!store.isSyncing) resolve()
  })
}
