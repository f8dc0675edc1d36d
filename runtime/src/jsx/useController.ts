import { useState } from 'react'
import { ViewController } from '../mvvm/ViewController'
import type { Callback, Foreign, Options } from '../types'
import { subclass } from './subclass'
import { forwardMethods, type ViewRef } from './ViewRef'

/** Gives the view a ViewController with these members, for the code that reaches it by name. Returns a ref to it. */
export function useController(view: ViewRef, members: Options): { current: Foreign } {
  const [own] = useState(() => ({ ref: { current: null as Foreign }, methods: {} as Record<string, Callback> }))
  const { alias, ...values } = members
  for (const [name, member] of Object.entries(members)) {
    if (typeof member !== 'function') continue
    own.methods[name] = member
    delete values[name]
  }
  if (!view.values.controller) {
    const cls = subclass(ViewController, ViewController.$className, { alias, values }, own.methods)
    cls.prototype.construct = function (this: ViewController, config: Options): void {
      own.ref.current = this
      ViewController.prototype.construct.call(this, config)
    }
    view.values.controller = cls
    view.refresh = () => forwardMethods(cls, own.methods)
  }
  return own.ref
}
