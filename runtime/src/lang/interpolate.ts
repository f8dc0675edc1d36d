import type { Foreign } from '../types'

/** Fills `{0}`, `{1}` and so on. A missing value is blank. */
export function interpolate(pattern: Foreign, ...values: Foreign[]): string {
  return String(pattern).replace(/\{(\d+)\}/g, (_, index) => String(values[index] === undefined ? '' : values[index]))
}
