import type { Callback, Foreign, Options } from '../types'
import type { Class } from './Base'
import type { Config } from './config'
import { addConfig } from './members'
import { classNamed } from './registry'

const extendHooks = new WeakMap<Class, Callback[]>()

const NOT_MIXED = new Set([
  'constructor',
  'construct',
  'mixinId',
  'mixinConfig',
  'mixins',
  'alias',
  '$listeners',
  'onClassMixedIn',
  'afterClassMixedIn',
])

/**
 * Adds the configs of a class's mixins at once, so that the class can give them other defaults. The other members
 * follow in `finish`, since they only fill what the class leaves undefined.
 */
export function mixInto(cls: Class, declared: Foreign[] | Options | undefined): { finish: () => void } {
  const prototype = cls.prototype
  const entries = Object.entries(declared ?? {}).map(([key, named]): [string, Foreign] => {
    const mixin = typeof named === 'string' ? classNamed(named) : named
    const source = mixin.prototype ?? Object.getPrototypeOf(mixin)
    const id = Array.isArray(declared) ? (source.mixinConfig?.id ?? source.mixinId ?? source.$className) : key
    return [id, source]
  })
  for (const [id, source] of entries) {
    prototype.mixins = { ...source.mixins, ...prototype.mixins, [id]: source }
    for (const config of (source.$configs?.values() ?? []) as Iterable<Config>) {
      if (prototype.$configs.has(config.name)) continue
      for (const name of [config.getter, config.setter]) if (!(name in prototype)) prototype[name] = source[name]
      addConfig(prototype, config, source.defaultConfig[config.name], config.name in source)
    }
    if (source.$listeners) prototype.$listeners = [...(prototype.$listeners ?? []), ...source.$listeners]
  }
  return {
    finish() {
      for (const [, source] of entries) {
        attachHooks(prototype, source)
        copyMembers(prototype, source)
        for (const name of source.self?.$inheritable ?? []) {
          if (!Object.hasOwn(cls, name)) (cls as Options)[name] = source.self[name]
          ;(cls as Options).$inheritable.push(name)
        }
        const extended = source.mixinConfig?.extended
        if (extended) onExtended(cls, (subclass, body) => extended.call(source.self, cls, subclass, body))
        source.onClassMixedIn?.call(source.self, cls)
        source.afterClassMixedIn?.call(source.self, cls)
      }
    },
  }
}

/** Calls `hook` for each class that is later derived from `cls`, however remotely. */
export function onExtended(cls: Class, hook: (subclass: Class, body: Options) => void): void {
  extendHooks.set(cls, [...(extendHooks.get(cls) ?? []), hook])
}

/** The hooks of `cls` and of its ancestors, the most remote first. */
export function extendHooksOf(cls: Class | null): Callback[] {
  return cls ? [...extendHooksOf(Object.getPrototypeOf(cls)), ...(extendHooks.get(cls) ?? [])] : []
}

function copyMembers(prototype: Options, source: Options): void {
  for (let level = source; level && level !== Object.prototype; level = Object.getPrototypeOf(level)) {
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      if (NOT_MIXED.has(name) || name.startsWith('xtype')) continue
      if (!(name in prototype)) Object.defineProperty(prototype, name, descriptor)
    }
  }
}

function attachHooks(prototype: Options, source: Options): void {
  for (const when of ['before', 'on', 'after']) {
    for (const [key, hook] of Object.entries<string | Callback>(source.mixinConfig?.[when] ?? {})) {
      const name = key === 'constructor' ? 'construct' : key
      const own: Callback | undefined = Object.hasOwn(prototype, name) ? prototype[name] : undefined
      const run = (target: Options, args: unknown[]): unknown =>
        (typeof hook === 'string' ? source[hook === 'constructor' ? 'construct' : hook] : hook).apply(target, args)
      const inherited = (target: Options, args: unknown[]): unknown =>
        Object.getPrototypeOf(prototype)[name]?.apply(target, args)

      if (when === 'on') {
        // This hook sits between the class's method and its parent's.
        const parent = Object.getPrototypeOf(prototype)
        const layer = Object.create(parent)
        layer[name] = function (this: Options, ...args: unknown[]): unknown {
          const result = parent[name]?.apply(this, args)
          run(this, args)
          return result
        }
        Object.setPrototypeOf(prototype, layer)
        continue
      }
      prototype[name] = function (this: Options, ...args: unknown[]): unknown {
        if (when === 'before' && run(this, args) === false) return undefined
        const result = own ? own.apply(this, args) : inherited(this, args)
        if (when === 'after') run(this, args)
        return result
      }
    }
  }
}
