// The text form in which Ext stores state, so that what users have saved is still read after conversion.
import type { Foreign } from '../types'

function tagged(value: Foreign): string {
  if (typeof value === 'number') return `n:${value}`
  if (typeof value === 'boolean') return `b:${Number(value)}`
  if (value instanceof Date) return `d:${value.toUTCString()}`
  if (Array.isArray(value)) return `a:${value.map(encodeState).join('^')}`
  if (typeof value !== 'object') return `s:${value}`
  const entries = Object.entries(value).filter(([, item]) => item !== undefined && typeof item !== 'function')
  return `o:${entries.map(([key, item]) => `${key}=${encodeState(item)}`).join('^')}`
}

export function encodeState(value: Foreign): string {
  return value == null ? 'e:1' : escape(tagged(value))
}

export function decodeState(text: string): Foreign {
  const [, tag, body] = /^([abdenos]):(.*)$/s.exec(unescape(text)) ?? []
  const items = body ? body.split('^') : []
  const readers: Record<string, () => unknown> = {
    e: () => null,
    n: () => parseFloat(body),
    b: () => body === '1',
    d: () => new Date(body),
    s: () => body,
    a: () => items.map(decodeState),
    o: () => Object.fromEntries(items.map(item => item.split('=')).map(([key, value]) => [key, decodeState(value)])),
  }
  return readers[tag]?.()
}
