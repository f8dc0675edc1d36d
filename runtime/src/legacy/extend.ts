// `Ext.extend`, for the classes that the compiler could not turn into ES classes.
import { Base } from '../class/Base'
import { define } from '../class/define'
import { addMembers } from '../class/override'
import type { Callback, Foreign, Options } from '../types'

const adapted = new WeakMap<Callback, Foreign>()

/** A class that stands for a plain constructor function, so that a subclass decides when that function runs. */
export function asClass(parent: Foreign): Foreign {
  if (parent === Object) return Base
  if (parent === Base || parent.prototype instanceof Base) return parent
  if (!adapted.has(parent)) {
    const members: Options = {}
    for (const key in parent.prototype) members[key] = parent.prototype[key]
    adapted.set(parent, subclass(Base, { ...members, constructor: parent }))
  }
  return adapted.get(parent)
}

/** Takes `(parent, members)` or `(constructor, parent, members)`, and returns the new class. */
export function extend(first: Foreign, second: Foreign, members?: Options): Foreign {
  if (typeof second !== 'function') return subclass(asClass(first), second)
  const isClass = first.prototype instanceof Base
  return Object.assign(
    subclass(asClass(second), { ...members, constructor: isClass ? first.prototype.construct : first }),
    first,
  )
}

function subclass(parent: Foreign, members: Options): Foreign {
  const cls: Foreign = class extends parent {}
  define(cls, null)
  // Here `config` is a member like any other.
  const { config, ...rest } = members
  addMembers(cls.prototype, rest)
  if (config !== undefined) cls.prototype.config = config
  return cls
}
