// The numbers in records' fields.
import type { Range } from './axes'

export const toNumber = (value: unknown): number | null =>
  value === null || value === '' || !Number.isFinite(Number(value)) ? null : Number(value)

/** The least and the greatest of the values that are numbers. */
export function boundsOf(values: unknown[]): Range {
  const numbers = values.map(toNumber).filter(value => value !== null)
  return [
    numbers.reduce((low, each) => Math.min(low, each), Infinity),
    numbers.reduce((high, each) => Math.max(high, each), -Infinity),
  ]
}
