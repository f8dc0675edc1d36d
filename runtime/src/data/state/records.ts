// The table of records. It is paged, so that an edit copies one page and not every record.
import type { UnknownAction } from '@reduxjs/toolkit'
import { recordActions, type RecordPatch, type RecordState, type StorePatch } from './actions'

const PAGE_SIZE = 256

type Page = (RecordState | null)[]
export type RecordTable = Record<number, Page>

export function recordAt(table: RecordTable, key: number): RecordState | undefined {
  return table[Math.floor(key / PAGE_SIZE)]?.[key % PAGE_SIZE] ?? undefined
}

export function recordsReducer(table: RecordTable = {}, action: UnknownAction): RecordTable {
  if (recordActions.trackRecords.match(action)) return rewrite(table, action.payload, [])
  if (recordActions.releaseRecords.match(action)) return rewrite(table, [], action.payload)
  if (action.type.startsWith('records/')) {
    const patches = [action.payload].flat() as RecordPatch[]
    const patched = patches.flatMap(patch => applyPatch(recordAt(table, patch.key), patch))
    return rewrite(table, patched, [])
  }
  if (action.type.startsWith('stores/')) {
    const { entering = [], leaving = [] } = action.payload as StorePatch
    return rewrite(table, entering, leaving)
  }
  return table
}

function applyPatch(record: RecordState | undefined, { unset, ...patch }: RecordPatch): RecordState[] {
  if (!record) return []
  const data = patch.data || unset ? { ...record.data, ...patch.data } : record.data
  for (const name of unset ?? []) delete data[name]
  return [{ ...record, ...patch, data }]
}

function rewrite(table: RecordTable, written: RecordState[], removed: number[]): RecordTable {
  if (!written.length && !removed.length) return table
  const next = { ...table }
  const copied: number[] = []
  const put = (key: number, record: RecordState | null): void => {
    const number = Math.floor(key / PAGE_SIZE)
    if (next[number] === table[number]) {
      next[number] = table[number]?.slice() ?? new Array(PAGE_SIZE).fill(null)
      copied.push(number)
    }
    next[number][key % PAGE_SIZE] = record
  }
  for (const key of removed) put(key, null)
  for (const record of written) put(record.key, record)
  for (const number of removed.length ? copied : []) if (!next[number].some(Boolean)) delete next[number]
  return next
}
