// What stands at run time where something could not be converted. It names itself and lets the rest go on.
import type { Foreign } from '../types'
import { classNamed } from './registry'

const reported = new Set<string>()
const standIns = new Map<string, Foreign>()

/** Logs a gap, once for each message. */
export function reportGap(message: string): void {
  if (reported.has(message)) return
  reported.add(message)
  console.error(`e2r: ${message}`)
}

/**
 * A stand-in for the missing `name`. A component shows a placeholder, a class can be extended and created, and a value
 * absorbs whatever is done with it. Each reports the gap when it is first used.
 */
export function gap(name: string, kind: 'component' | 'class' | 'value' = 'value'): Foreign {
  const key = `${kind} ${name}`
  if (!standIns.has(key)) standIns.set(key, kind === 'value' ? inert(name) : standInClass(name, kind))
  return standIns.get(key)
}

function standInClass(name: string, kind: 'component' | 'class'): Foreign {
  // Looked up late, because both classes are built on this module.
  const parent = (kind === 'component' && classNamed('Ext.Placeholder')) || classNamed('Ext.util.Observable')
  if (!parent) return inert(name)
  const cls = class extends parent {
    construct(...args: Foreign[]): void {
      reportGap(`${name} was not converted`)
      super.construct(...args)
    }
  }
  cls.prototype.gapName = name
  return cls
}

function inert(name: string): Foreign {
  const touch = (): Foreign => {
    reportGap(`${name} was not converted`)
    return proxy
  }
  const proxy: Foreign = new Proxy(function () {}, {
    apply: touch,
    construct: touch,
    get(target, key) {
      if (key === Symbol.toPrimitive) return () => (touch(), '')
      if (key === 'prototype') return target.prototype
      return typeof key === 'symbol' || key === 'then' || key === '$$typeof' ? undefined : proxy
    },
    set: () => Boolean(touch()),
  })
  return proxy
}
