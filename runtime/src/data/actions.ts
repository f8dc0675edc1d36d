// Actions for hand-written React code. Each dispatches at once, and converted code hears of it through Ext's events.
import type { Options } from '../types'
import type { Model } from './Model'
import type { SetOptions } from './model/editing'

/** The same as `record.set`. Gives the names of the fields that changed, or null. */
export function modifyRecord(record: Model, field: string, value: unknown, options?: SetOptions): string[] | null
export function modifyRecord(record: Model, values: Options, options?: SetOptions): string[] | null
export function modifyRecord(record: Model, ...args: [string | Options, unknown?, SetOptions?]): string[] | null {
  return record.set(...args)
}
