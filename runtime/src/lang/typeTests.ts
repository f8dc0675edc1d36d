import type { Foreign, Options } from '../types'

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice('[object '.length, -1)

/** True of null, undefined, an empty array and an empty string. Unlike lodash's, false of numbers and `{}`. */
export function isEmpty(value: unknown, allowEmptyString?: unknown): boolean {
  return value == null || (!allowEmptyString && value === '') || (Array.isArray(value) && value.length === 0)
}

export function isDefined(value: unknown): boolean {
  return value !== undefined
}

export function isObject(value: unknown): value is Options {
  return tagOf(value) === 'Object'
}

export function isSimpleObject(value: unknown): value is Options {
  return value instanceof Object && value.constructor === Object
}

export function isDate(value: unknown): value is Date {
  return tagOf(value) === 'Date'
}

export function isMSDate(value: unknown): boolean {
  return typeof value === 'string' && /^\\?\/Date\(([-+])?(\d+)(?:[+-]\d{4})?\)\\?\/$/.test(value)
}

export function isString(value: unknown): value is string {
  return typeof value === 'string'
}

export function isBoolean(value: unknown): value is boolean {
  return typeof value === 'boolean'
}

export function isFunction(value: unknown): value is (...args: Foreign[]) => Foreign {
  return typeof value === 'function'
}

export function isNumber(value: unknown): value is number {
  return Number.isFinite(value)
}

export function isNumeric(value: Foreign): boolean {
  return !isNaN(parseFloat(value)) && isFinite(value)
}

export function isPrimitive(value: unknown): boolean {
  return ['string', 'number', 'boolean'].includes(typeof value)
}

export function isElement(value: Foreign): boolean {
  return value?.nodeType === 1
}

export function isTextNode(value: Foreign): boolean {
  return value?.nodeName === '#text'
}

/** True of arrays, `arguments` and DOM lists, but not of strings or of objects that merely have a `length`. */
export function isIterable(value: Foreign): boolean {
  if (Array.isArray(value)) return true
  if (typeof value !== 'object' || typeof value?.length !== 'number') return false
  const hasHiddenLength = Object.getOwnPropertyDescriptor(value, 'length')?.enumerable === false
  return hasHiddenLength || /(Arguments|Collection|List)$/.test(tagOf(value))
}

export function typeOf(value: Foreign): string {
  if (value === null) return 'null'
  const tag = tagOf(value)
  if (['Array', 'Date', 'Boolean', 'Number', 'RegExp'].includes(tag)) return tag.toLowerCase()
  if (typeof value !== 'object' || value.nodeType === undefined) return typeof value
  if (value.nodeType !== 3) return 'element'
  return /\S/.test(value.nodeValue) ? 'textnode' : 'whitespace'
}

/** Ext 2's `Ext.type`, which gives false for a missing value. */
export function legacyTypeOf(value: Foreign): string | false {
  if (value == null || Number.isNaN(value)) return false
  return typeof value.length === 'number' && typeof value.item === 'function' ? 'nodelist' : typeOf(value)
}
