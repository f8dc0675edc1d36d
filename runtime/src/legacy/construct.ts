import type { Callback, Foreign } from '../types'

/** `new` for what was an ordinary function, and may now be a method or an arrow, which `new` refuses. */
export function construct(target: Callback, ...args: unknown[]): Foreign {
  if (Object.hasOwn(target, 'prototype')) return Reflect.construct(target, args)
  const instance = {}
  const result: unknown = target.apply(instance, args)
  return Object(result) === result ? result : instance
}
