import type { ReactNode } from 'react'
import type { Foreign } from '../types'

/** A row that shows no record, such as a group's header or a summary. */
export class Band {
  constructor(
    readonly key: string,
    readonly render: () => ReactNode,
  ) {}
}

/** A record or a `Band`. Records are not wrapped, so a long list costs no more than its array. */
export type Row = Foreign

export interface Group {
  name: Foreign
  records: Foreign[]
}

/** The field that a store is grouped by, in every version of Ext. */
export function groupFieldOf(store: Foreign): string | undefined {
  return store?.getGrouper?.()?.getProperty?.() || store?.groupField || undefined
}

/** Splits a grouped store's records, which are in group order, into their groups. Null if it is not grouped. */
export function groupsOf(store: Foreign, records: Foreign[]): Group[] | null {
  const grouper = store?.getGrouper?.()
  const field = groupFieldOf(store)
  if (!grouper && !field) return null
  const groups = new Map<string, Group>()
  for (const record of records) {
    const name = grouper ? grouper.getGroupString(record) : record.get(field)
    if (!groups.has(String(name))) groups.set(String(name), { name, records: [] })
    groups.get(String(name))!.records.push(record)
  }
  return [...groups.values()]
}
