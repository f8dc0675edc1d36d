import { isModern } from '../edition'
import type { Foreign } from '../types'

/** A config whose object value replaces the inherited one. */
export function replacing(value: unknown = null): Foreign {
  return { $value: value, merge: (over: unknown) => over }
}

/** A config in the modern toolkit, where objects merge, and a plain property in the classic one, where they don't. */
export function mergingIfModern(value: unknown = null): Foreign {
  return isModern ? value : replacing(value)
}

/** A config whose changes the modern toolkit announces, with `before<name>change` and `<name>change`. */
export function eventedIfModern<T>(value: T): T {
  return { $value: value, evented: isModern } as T
}

/** The default that each toolkit gives a config. */
export function byToolkit<T>(classic: T, modern: T): T {
  return isModern ? modern : classic
}

/** A number of pixels, or a CSS length. */
export type Length = number | string | null | undefined

export type Side = 'top' | 'right' | 'bottom' | 'left'
