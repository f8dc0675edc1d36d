import type { Options } from '../types'

/** Whether a value is an object literal. React elements are opaque, so they don't count. */
export function isPlainObject(value: unknown): value is Options {
  return typeof value === 'object' && value !== null && value.constructor === Object && !('$$typeof' in value)
}

/** Copies arrays and nested object literals, so that an instance can't change its class's defaults. */
export function forkValue(value: unknown): unknown {
  if (Array.isArray(value)) return [...value]
  if (!isPlainObject(value)) return value
  const copy: Options = {}
  for (const key in value) copy[key] = forkValue(value[key])
  return copy
}

/** Lays one config value over another: object literals merge, anything else replaces. */
export function mergeValues(base: unknown, over: unknown): unknown {
  if (!isPlainObject(base) || !isPlainObject(over)) return over
  const merged = forkValue(base) as Options
  for (const key in over) merged[key] = mergeValues(merged[key], over[key])
  return merged
}

export function toList<T>(value: T | T[] | null | undefined): T[] {
  if (value === null || value === undefined) return []
  return Array.isArray(value) ? value : [value]
}

export function upperFirst(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1)
}
