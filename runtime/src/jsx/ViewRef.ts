import type { Class } from '../class/Base'
import type { Callback, Foreign, Options } from '../types'

/** The ref to a function view's handle. Its hooks leave here what each render declares, for the handle to call. */
export class ViewRef {
  current: Foreign = null
  /** Configs with their defaults. */
  readonly configs: Options = {}
  /** Prototype values. */
  readonly values: Options = {}
  readonly methods: Record<string, Callback> = {}
  /** Code that runs after the inherited method of the same name. */
  readonly after: Record<string, Callback> = {}
  /** Brings parts other than the handle up to date with the latest render. */
  refresh?: () => void
}

/** Gives a class methods that call whatever `methods` holds at the time, so that no closure goes stale. */
export function forwardMethods(cls: Class, methods: Record<string, Callback>): void {
  for (const name of Object.keys(methods).filter(name => !Object.hasOwn(cls.prototype, name))) {
    cls.prototype[name] = function (this: unknown, ...args: unknown[]): unknown {
      return methods[name].apply(this, args)
    }
  }
}
