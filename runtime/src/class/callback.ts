// Calling a handler that is a function or the name of a method.
import type { Callback, Foreign } from '../types'

/** The object that a handler runs on, where `scope` may be missing or one of the words `this`, `controller`, `self`. */
export function resolveScope(handler: unknown, scope: Foreign, caller: Foreign, defaultScope?: Foreign): Foreign {
  if (scope && typeof scope !== 'string') return scope
  if (scope === 'this') return caller
  if (typeof handler === 'string' || scope) return caller?.resolveListenerScope?.(scope) ?? defaultScope ?? caller
  return defaultScope ?? caller
}

export function resolveHandler(handler: string | Callback, scope: Foreign): Callback {
  if (typeof handler !== 'string') return handler
  if (typeof scope?.[handler] === 'function') return scope[handler]
  throw new Error(`No method named "${handler}" on ${scope?.$className ?? 'the scope object'}`)
}

/** Calls a handler, if there is one. `caller` is the component or store on whose behalf it runs. */
export function callback(
  handler: string | Callback | null | undefined,
  scope?: Foreign,
  args?: ArrayLike<unknown> | null,
  delay?: number,
  caller?: Foreign,
  defaultScope?: Foreign,
): Foreign {
  if (typeof handler !== 'function' && (!handler || typeof handler !== 'string')) return undefined
  const target = resolveScope(handler, scope, caller, defaultScope)
  const run = (): unknown => resolveHandler(handler, target).apply(target ?? globalThis, Array.from(args ?? []))
  if (!delay) return run()
  setTimeout(run, delay)
}
