// Classes that only exist once some code has run.
import type { Callback, Foreign } from '../types'
import { classNamed } from './registry'

/** The export for a class that a `Classes:` comment declares: the class, or a stand-in that forwards to it later. */
export function lateClass(name: string): Foreign {
  const resolve = (): Foreign => {
    const cls = classNamed(name)
    if (!cls) throw new Error(`${name} is declared in a comment, and nothing has defined it yet`)
    return cls
  }
  return (
    classNamed(name) ??
    new Proxy(function () {}, {
      construct: (_, args) => new (resolve())(...args),
      get: (_, key) => classNamed(name)?.[key],
      set: (_, key, value) => Reflect.set(resolve(), key, value),
    })
  )
}

/** Runs the third argument of `Ext.define`. */
export function whenCreated<T>(cls: T, created?: Callback): T {
  created?.call(cls, cls)
  return cls
}
