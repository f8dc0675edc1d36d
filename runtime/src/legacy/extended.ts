// The methods that Ext 1 to 3 put on JavaScript's own prototypes.
import { Arrays } from '../lang/Arrays'
import { Dates } from '../lang/Dates'
import { Functions } from '../lang/Functions'
import { Numbers } from '../lang/Numbers'
import { Strings } from '../lang/Strings'
import type { Callback, Foreign, Options } from '../types'

const functionMethods = {
  defer: Functions.defer,
  createCallback: (fn: Callback, ...args: unknown[]): Callback => Functions.bind(fn, null, args),
}

function methodsFor(value: unknown): Options | undefined {
  if (value instanceof Date) return Dates
  if (Array.isArray(value)) return Arrays
  if (typeof value === 'function') return functionMethods
  if (typeof value === 'string') return Strings
  if (typeof value === 'number') return Numbers
}

/** Lends a date, array, function, string or number Ext's methods for one call. Any other value is returned as it is. */
export function extended(value: Foreign): Foreign {
  const methods = methodsFor(value)
  if (!methods) return value
  const get = (_: object, name: string): Callback | undefined =>
    value[name]?.bind(value) ?? methods[name]?.bind(methods, value)
  return new Proxy({}, { get })
}
