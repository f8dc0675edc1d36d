// The table of records. It is paged, so that an edit copies one page and not every record.
import type { UnknownAction } from '@reduxjs/toolkit'
import { recordActions, type RecordPatch, type RecordState, type StorePatch } from './actions'

const PAGE_SIZE = 256

type Page = (RecordState | null)[]

/** A record's key gives its page and its place there. A page without records is null. */
export type RecordTable = (Page | null)[]

const EMPTY_PAGE: Page = Array.from({ length: PAGE_SIZE }, () => null)

const pageOf = (key: number): number => Math.floor(key / PAGE_SIZE)

export function recordAt(table: RecordTable, key: number): RecordState | undefined {
  return table[pageOf(key)]?.[key % PAGE_SIZE] ?? undefined
}

export function recordsReducer(table: RecordTable = [], action: UnknownAction): RecordTable {
  if (action.type.startsWith('stores/')) {
    const { entering = [], leaving = [] } = action.payload as StorePatch
    return rewrite(table, entering, leaving)
  }
  if (!action.type.startsWith('records/')) return table
  if (recordActions.trackRecords.match(action)) return rewrite(table, action.payload, [])
  if (recordActions.releaseRecords.match(action)) return rewrite(table, [], action.payload)
  const patches = recordActions.placeNodes.match(action) ? action.payload : [action.payload as RecordPatch]
  const known = patches.filter(patch => recordAt(table, patch.key))
  return rewrite(
    table,
    known.map(patch => applyPatch(recordAt(table, patch.key)!, patch)),
    [],
  )
}

function applyPatch(record: RecordState, patch: RecordPatch): RecordState {
  const { modified = record.modified, dirty = record.dirty, phantom = record.phantom, dropped = record.dropped } = patch
  const data = patch.data || patch.unset ? Object.assign({ ...record.data }, patch.data) : record.data
  for (const name of patch.unset ?? []) delete data[name]
  return { key: record.key, model: record.model, data, modified, dirty, phantom, dropped }
}

function rewrite(table: RecordTable, written: RecordState[], removed: number[]): RecordTable {
  if (!written.length && !removed.length) return table
  const next = table.slice()
  const copied: number[] = []
  const put = (key: number, record: RecordState | null): void => {
    const number = pageOf(key)
    while (next.length <= number) next.push(null)
    if (!next[number] || next[number] === table[number]) {
      next[number] = next[number]?.slice() ?? EMPTY_PAGE.slice()
      copied.push(number)
    }
    next[number][key % PAGE_SIZE] = record
  }
  for (const key of removed) put(key, null)
  for (const record of written) put(record.key, record)
  if (!removed.length) return next
  for (const number of copied) if (!next[number]!.some(Boolean)) next[number] = null
  return next.slice(0, next.findLastIndex(Boolean) + 1)
}
