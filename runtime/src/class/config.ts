// Configs: properties with a getter, a setter, and `apply` and `update` hooks that the setter calls.
import { isLegacy } from '../edition'
import type { Foreign, Options } from '../types'
import { runEventedAction } from './eventedAction'
import { forkValue, isPlainObject, mergeValues, upperFirst } from './plain'
import { platformOverrides } from './platform'

export interface Config {
  name: string
  /** The property that holds the value. */
  backing: string
  getter: string
  setter: string
  apply: string
  update: string
  /** Declared by the runtime rather than by the application. */
  builtin: boolean
  /** Fires `before<name>change` and `<name>change`. */
  evented?: boolean
  /** The hooks run once per class, and the instances share the result. */
  cached?: boolean
  /** Not initialized until its getter is called. */
  lazy?: boolean
  merge?: (over: Foreign, base: Foreign, target: Foreign) => unknown
}

/** The properties and accessors that a `config` block generates, for use in an interface that merges with the class. */
export type Configured<T> = T & { [K in keyof T & string as `get${Capitalize<K>}`]: () => T[K] } & {
  [K in keyof T & string as `set${Capitalize<K>}`]: (value: T[K]) => unknown
}

/** Methods that the runtime defines, as opposed to an application's overrides of them. */
export const builtinMethods = new WeakSet<object>()

const generatedSetters = new WeakSet<object>()

export function describeConfig(name: string, builtin: boolean, prefixed: boolean): Config {
  const suffix = upperFirst(name)
  return {
    name,
    backing: prefixed ? `_${name}` : name,
    getter: `get${suffix}`,
    setter: `set${suffix}`,
    apply: `apply${suffix}`,
    update: `update${suffix}`,
    builtin,
  }
}

export function accessorsOf(config: Config): Options {
  function setter(this: Options, value: unknown): Options {
    writeConfig(this, config.name, value)
    return this
  }
  function getter(this: Options): unknown {
    initializePending(this, config.name)
    return this[config.backing]
  }
  generatedSetters.add(setter)
  if (config.builtin) builtinMethods.add(getter).add(setter)
  return { [config.getter]: getter, [config.setter]: setter }
}

/** What a generated setter does. A class that writes its own setter can call this from it. */
export function writeConfig(instance: object, name: string, given: unknown): void {
  const target = instance as Options
  const config: Config = target.$configs.get(name)
  // A component reads its built-in configs in initComponent; until then they are plain properties.
  if (config.builtin && target.$collecting) {
    target[config.backing] = given
    return
  }
  const first = target.$pending?.delete(name) || target.$initializing === name
  const old = first && !Object.hasOwn(target, config.backing) ? undefined : target[config.backing]
  const value = target[config.apply] ? target[config.apply](given, old) : given
  if (value === undefined && target[config.apply]) return
  const current = first && !Object.hasOwn(target, config.backing) ? undefined : target[config.backing]
  if (value === current) return

  const commit = (): void => {
    target[config.backing] = value
    target[config.update]?.(value, current)
    target.configChanged?.(name, value, current)
  }
  if (config.evented && !target.isConfiguring && target.fireEvent) {
    runEventedAction(target, `${name.toLowerCase()}change`, [target, value, current], commit)
  } else commit()
}

/** Runs the setter of a config that still waits for it, so hooks can rely on each other in any order. */
export function initializePending(instance: object, name: string): void {
  const target = instance as Options
  const pending: Map<string, unknown> | undefined = target.$pending
  if (!pending?.has(name)) return
  const value = pending.get(name)
  const config: Config = target.$configs.get(name)
  pending.delete(name)
  const outer = target.$initializing
  target.$initializing = name
  try {
    target[config.setter](value)
  } finally {
    target.$initializing = outer
  }
}

export function mergeConfig(config: Config, base: unknown, over: unknown, target: object): unknown {
  return config.merge ? config.merge(over, base, target) : mergeValues(base, over)
}

function hasHooks(target: Options, config: Config): boolean {
  return Boolean(target[config.apply] || target[config.update]) || !generatedSetters.has(target[config.setter])
}

/** Merges an instance's config with its class's, and queues the setters that `runPending` will call. */
export function collectConfig(instance: object, written: Options | null | undefined): void {
  const given = written?.platformConfig ? { ...written, ...platformOverrides(written.platformConfig) } : written
  const target = instance as Options
  const configs: Map<string, Config> = target.$configs
  const defaults: Options = target.defaultConfig
  const pending = new Map<string, unknown>()
  const values: Options = Object.create(defaults)
  target.$pending = pending
  target.initialConfig = given ?? {}
  // Before Ext 4, `config` is a name that applications use for themselves.
  if (!isLegacy) target.config = values

  for (const config of configs.values()) {
    const value = defaults[config.name]
    if (value === null || value === undefined) {
      if (!(config.backing in target)) target[config.backing] = value
    } else if (config.builtin && target.$collecting) {
      // The prototype holds the default, and a constructor may have assigned another value by now.
      if (isPlainObject(value) && !Object.hasOwn(target, config.name))
        target[config.name] = forkValue(target[config.name])
    } else if (config.cached && !(given && config.name in given)) {
      shareCached(target, config, value)
    } else if (hasHooks(target, config)) {
      pending.set(config.name, (values[config.name] = forkValue(value)))
    } else if (config.backing !== config.name || !Object.hasOwn(target, config.name)) {
      target[config.backing] = values[config.name] = forkValue(config.builtin ? target[config.name] : value)
    }
  }
  for (const name in given) {
    const config = configs.get(name)
    const value = config ? mergeConfig(config, defaults[name], given[name], target) : given[name]
    values[name] = value
    if (!config || (config.builtin && target.$collecting)) target[name] = value
    else pending.set(name, value)
  }
  // The application's hooks run in the order of the instance's config, and then for the class's other defaults.
  const isGiven = (name: string) => Boolean(given && name in given)
  for (const name of [...Object.keys(given ?? {}), ...[...pending.keys()].filter(each => !isGiven(each))]) {
    const value = pending.get(name)
    if (!configs.get(name)?.builtin && pending.delete(name)) pending.set(name, value)
  }
}

function shareCached(target: Options, config: Config, value: unknown): void {
  const prototype = Object.getPrototypeOf(target)
  if (!Object.hasOwn(prototype, '$cached')) prototype.$cached = new Set()
  if (prototype.$cached.has(config.name)) return
  prototype.$cached.add(config.name)
  target.$pending.set(config.name, forkValue(value))
  initializePending(target, config.name)
  prototype[config.backing] = target[config.backing]
}

/** Calls several setters, such that a hook which reads another of these configs gets its new value. */
export function writeConfigs(instance: object, values: Options): void {
  const target = instance as Options
  const isQueued = (name: string) => target.$pending && target.$configs.get(name)?.builtin === false
  for (const name in values) if (isQueued(name)) target.$pending.set(name, values[name])
  for (const [name, value] of Object.entries(values)) {
    const setter = `set${upperFirst(name)}`
    if (isQueued(name)) initializePending(target, name)
    else if (target[setter]) target[setter](value)
    else target[name] = value
  }
}

/** Copies a config onto an object, as classes without `initConfig` do. No hook runs, and none runs again. */
export function assignConfig(instance: object, values: Options | null | undefined): void {
  const target = instance as Options
  for (const name in values) {
    const config: Config | undefined = target.$configs.get(name)
    const hasAccessor = config && config.backing !== name && name in target && !Object.hasOwn(target, name)
    if (!hasAccessor) target[name] = values[name]
    else if (!target.$pending) target[config.backing] = values[name]
  }
}

export function runPending(instance: object): void {
  const target = instance as Options
  for (const name of target.$pending.keys()) {
    if (!target.$configs.get(name).lazy) initializePending(target, name)
  }
}
