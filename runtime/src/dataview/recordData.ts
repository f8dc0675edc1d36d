import type { Foreign, Options } from '../types'

/** What a template sees of a record: its fields, and those of its loaded associations. */
export function templateData(record: Foreign): Options {
  return { ...record.data, ...record.getAssociatedData?.() }
}
