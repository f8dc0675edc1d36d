// Every action that changes the state of records and stores. A `key` identifies one of them.
import { createAction } from '@reduxjs/toolkit'
import type { Serial, SerialValues } from './serial'

export interface RecordState {
  key: number
  model: string | null
  data: SerialValues
  /** The values that edited fields had at the last commit. */
  modified: SerialValues | null
  dirty: boolean
  phantom: boolean
  dropped: boolean
}

export interface StoreState {
  key: number
  storeId: string | null
  /** The keys of all its records, in order. */
  records: number[]
  /** Those that pass the filters, or null without a local filter. */
  visible: number[] | null
  loading: boolean
  totalCount: number
  currentPage: number
  sorters: Serial[]
  filters: Serial[]
}

/** `data` holds only the fields that change, and `unset` names those that go. */
export type RecordPatch = Partial<RecordState> & { key: number; unset?: string[] }

export interface StorePatch extends Partial<StoreState> {
  key: number
  /** Keys to put into `records`, in place of giving all of them. */
  inserted?: { at: number; keys: number[] }
  /** The records that come into the state with this change. */
  entering?: RecordState[]
  /** Those that go from it. */
  leaving?: number[]
}

export const recordActions = {
  modifyRecord: createAction<RecordPatch>('records/modifyRecord'),
  commitRecord: createAction<RecordPatch>('records/commitRecord'),
  rejectRecord: createAction<RecordPatch>('records/rejectRecord'),
  markRecord: createAction<RecordPatch>('records/markRecord'),
  placeNodes: createAction<RecordPatch[]>('records/placeNodes'),
  trackRecords: createAction<RecordState[]>('records/trackRecords'),
  releaseRecords: createAction<number[]>('records/releaseRecords'),
}

export const storeActions = {
  createStore: createAction<StorePatch>('stores/createStore'),
  markStore: createAction<StorePatch>('stores/markStore'),
  loadRecords: createAction<StorePatch>('stores/loadRecords'),
  addRecords: createAction<StorePatch>('stores/addRecords'),
  removeRecords: createAction<StorePatch>('stores/removeRecords'),
  sortRecords: createAction<StorePatch>('stores/sortRecords'),
  filterRecords: createAction<StorePatch>('stores/filterRecords'),
  destroyStore: createAction<StorePatch>('stores/destroyStore'),
}
