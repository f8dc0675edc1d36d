// Hooks for hand-written React code. `useRecord` and `useRecords` need no provider.
import { useEffect, useSyncExternalStore } from 'react'
import { useSelector } from 'react-redux'
import type { Options } from '../types'
import type { Model } from './Model'
import { type DataState, reduxStore } from './redux'
import type { StoreState } from './state/actions'
import { entryOf, track } from './state/liveRecord'
import { requireStore, type StoreOrId } from './storeManager'

/** A record whose fields are known to TypeScript. */
export type RecordOf<Fields> = Model & Readonly<Fields>

export interface StoreContents<Fields> extends Pick<StoreState, 'loading' | 'totalCount' | 'currentPage'> {
  /** Those that pass the filters, in order. */
  records: RecordOf<Fields>[]
}

/** react-redux's `useSelector`, typed for the state of records and stores. */
export const useDataSelector = useSelector.withTypes<DataState>()

/** Renders again whenever the record changes. */
export function useRecord<Fields = Options>(record: Model): RecordOf<Fields>
export function useRecord<Fields = Options>(record: Model | null | undefined): RecordOf<Fields> | null
export function useRecord<Fields = Options>(record: Model | null | undefined): RecordOf<Fields> | null {
  useSyncExternalStore(reduxStore.subscribe, () => record && entryOf(record))
  useEffect(() => void (record && track(record)), [record])
  return (record ?? null) as RecordOf<Fields> | null
}

/** Renders again when the store's list or status changes. An edit of one record concerns only `useRecord`. */
export function useRecords<Fields = Options>(given: StoreOrId): StoreContents<Fields> {
  const store = requireStore(given)
  useSyncExternalStore(reduxStore.subscribe, () => store.$live.entry)
  const { loading, totalCount, currentPage } = store
  return { records: store.data.items as RecordOf<Fields>[], loading, totalCount, currentPage }
}
