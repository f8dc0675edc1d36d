// Groups a record's edits, and accepts or undoes them.
import type { Options } from '../../types'
import type { Model } from '../Model'
import { liveOf, publish } from '../state/liveRecord'

/** What `cancelEdit` goes back to. */
export interface Checkpoint {
  values: Options
  modified: Options | null
  dirty: boolean
  previousValues?: Options
}

export function beginEdit(record: Model): void {
  if (record.editing) return
  const { values, modified, dirty } = liveOf(record)
  const previousValues = record.previousValues && { ...record.previousValues }
  record.editing = true
  record.$beforeEdit = { values: { ...values }, modified: modified && { ...modified }, dirty, previousValues }
}

export function cancelEdit(record: Model): void {
  if (!record.editing) return
  const { values, modified, dirty, previousValues } = record.$beforeEdit!
  const names = record.getModifiedFieldNames()
  const live = Object.assign(liveOf(record), { modified, dirty })
  for (const name of names) {
    if (name in values) live.values[name] = values[name]
    else delete live.values[name]
  }
  Object.assign(record, { editing: false, $beforeEdit: undefined, previousValues, generation: record.generation + 1 })
  publish(record, 'rejectRecord', names)
}

export function endEdit(record: Model, silent?: boolean, modifiedNames?: string[]): void {
  if (!record.editing) return
  const names = modifiedNames ?? record.getModifiedFieldNames()
  record.editing = false
  record.$beforeEdit = undefined
  if (!silent && (record.dirty || names.length)) record.callJoined('afterEdit', [names])
}

export function commit(record: Model, silent?: boolean, modifiedNames?: string[] | null): void {
  const live = liveOf(record)
  const { versionProperty } = record
  if (versionProperty && !live.phantom && !modifiedNames?.includes(versionProperty)) live.values[versionProperty] += 1
  Object.assign(live, { modified: null, dirty: false, phantom: false })
  record.editing = false
  // All fields, since nested values may have been changed in place.
  publish(record, 'commitRecord', Object.keys(live.values))
  if (live.dropped) record.erased = true
  if (silent) return
  if (live.dropped) record.callJoined('afterErase')
  else record.callJoined('afterCommit', [modifiedNames])
}

export function reject(record: Model, silent?: boolean): void {
  const live = liveOf(record)
  if (live.modified) record.set({ ...live.modified }, { convert: false, silent: true })
  Object.assign(live, { modified: null, dirty: false, dropped: false })
  record.editing = false
  publish(record, 'rejectRecord')
  if (!silent) record.callJoined('afterReject')
}
