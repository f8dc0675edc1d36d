// Field values as the state holds them. A record keeps the original, so this is never what application code reads.
import { isPlainObject } from '../../class/plain'
import type { Options } from '../../types'

export type Serial = null | boolean | number | string | Serial[] | { [key: string]: Serial }
export type SerialValues = Record<string, Serial>

/** A copy that survives JSON. Dates are tagged, and what has no such form leaves only its type's name. */
export function toSerial(value: unknown, ancestors?: object[]): Serial {
  if (typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'number') return Number.isFinite(value) ? value : null
  if (value === null || value === undefined) return null
  if (typeof value !== 'object') return { $opaque: typeof value }
  if (value instanceof Date) return { $date: Number.isNaN(value.getTime()) ? null : value.getTime() }
  const isData = Array.isArray(value) || isPlainObject(value)
  if (!isData || ancestors?.includes(value)) {
    return { $opaque: (value as Options).$className ?? value.constructor?.name ?? 'object' }
  }
  const path = ancestors ? [...ancestors, value] : [value]
  return Array.isArray(value) ? value.map(item => toSerial(item, path)) : toSerialValues(value, path)
}

export function toSerialValues(values: Options, ancestors?: object[]): SerialValues {
  const copy = { ...values }
  for (const name in copy) {
    const value = copy[name]
    if (typeof value === 'string' || Number.isFinite(value) || value === null) continue
    copy[name] = toSerial(value, ancestors)
  }
  return copy
}

export function fromSerial(value: Serial): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(fromSerial)
  if ('$date' in value) return new Date((value.$date as number | null) ?? NaN)
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, fromSerial(item)]))
}
