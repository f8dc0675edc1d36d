import { callback } from '../class/callback'
import type { Callback, Foreign } from '../types'

/** Reads the `transform` of a reader or a writer: a function, the name of a method, or `{ fn, scope }`. */
export function toTransform(given: Foreign, owner: object): Callback | null {
  if (!given || typeof given === 'function') return given
  const { fn, scope = owner } = typeof given === 'string' ? { fn: given } : given
  return (...args) => callback(fn, scope, args)
}
