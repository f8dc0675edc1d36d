import type { Class } from '../../class/Base'
import type { Foreign } from '../../types'

/** Gives `cls` the named methods of `owner`, to run on the object that `targetOf` finds, once there is one. */
export function forwardMethods(cls: Class, owner: Class, names: string[], targetOf: (self: Foreign) => unknown): void {
  for (const name of names) {
    cls.prototype[name] = function (this: unknown, ...args: unknown[]): unknown {
      const target = targetOf(this)
      return target && owner.prototype[name].apply(target, args)
    }
  }
}
