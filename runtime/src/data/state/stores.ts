import type { UnknownAction } from '@reduxjs/toolkit'
import { storeActions, type StorePatch, type StoreState } from './actions'

export type StoreTable = Record<number, StoreState>

const EMPTY: Omit<StoreState, 'key'> = {
  storeId: null,
  records: [],
  visible: null,
  loading: false,
  totalCount: 0,
  currentPage: 1,
  sorters: [],
  filters: [],
}

export function storesReducer(table: StoreTable = {}, action: UnknownAction): StoreTable {
  if (!action.type.startsWith('stores/')) return table
  const { entering, leaving, inserted, ...patch } = action.payload as StorePatch
  const { [patch.key]: store, ...others } = table
  if (storeActions.destroyStore.match(action)) return others
  if (!store && !storeActions.createStore.match(action)) return table
  if (inserted)
    patch.records = store.records.slice(0, inserted.at).concat(inserted.keys, store.records.slice(inserted.at))
  return { ...others, [patch.key]: { ...(store ?? EMPTY), ...patch } }
}
