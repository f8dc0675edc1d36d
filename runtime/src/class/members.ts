// Puts declared configs and values on a prototype.
import type { Foreign, Options } from '../types'
import { accessorsOf, type Config, describeConfig, mergeConfig } from './config'
import type { Declaration } from './define'
import { isPlainObject, mergeValues } from './plain'

export function declareConfigs(prototype: Options, declaration: Declaration, isBuiltin: boolean): void {
  const blocks: [object | undefined, Partial<Config>][] = [
    [declaration.config, {}],
    [declaration.cachedConfig, { cached: true }],
    [declaration.eventedConfig, { evented: true }],
  ]
  for (const [block, traits] of blocks) {
    for (const [name, entry] of Object.entries(block ?? {})) {
      if (name === 'listeners') {
        declareValues(prototype, { listeners: entry })
        continue
      }
      const detailed = isPlainObject(entry) && '$value' in entry
      const { $value, ...details } = detailed ? entry : { $value: entry }
      const known: Config | undefined = prototype.$configs.get(name)
      // A constant of a runtime class, named in a config block, is still read as a plain property.
      const prefixed =
        !isBuiltin && prototype.$configPrefixed && !(name in prototype && !Object.hasOwn(prototype, name))
      const config = { ...(known ?? describeConfig(name, isBuiltin, prefixed)), ...traits, ...details }
      addConfig(prototype, config, $value, !declaration.withoutAccessor?.includes(name))
    }
  }
}

export function addConfig(prototype: Options, config: Config, value: unknown, withAccessor: boolean): void {
  const isNew = !prototype.$configs.has(config.name)
  prototype.$configs.set(config.name, config)
  setDefault(prototype, config, value)
  if (!isNew) return

  for (const [name, accessor] of Object.entries(accessorsOf(config))) {
    if (!(name in prototype)) prototype[name] = accessor
    else if (Object.hasOwn(prototype, name) && !(name in Object.getPrototypeOf(prototype))) {
      // The class's own accessor reaches the generated one through `super`.
      Object.setPrototypeOf(prototype, Object.create(Object.getPrototypeOf(prototype), { [name]: writable(accessor) }))
    }
  }
  if (config.backing !== config.name && withAccessor && !(config.name in prototype)) {
    Object.defineProperty(prototype, config.name, {
      configurable: true,
      get(this: Options): unknown {
        return this[config.getter]()
      },
      set(this: Options, next: unknown) {
        this[config.setter](next)
      },
    })
  }
}

function writable(value: unknown): PropertyDescriptor {
  return { value, writable: true, configurable: true, enumerable: true }
}

function setDefault(prototype: Options, config: Config, value: unknown): void {
  const { name } = config
  const merged =
    name in prototype.defaultConfig ? mergeConfig(config, prototype.defaultConfig[name], value, prototype) : value
  prototype.$ownDefaults.add(name)
  handDown(prototype, config, merged)
  // Code that runs before initConfig reads `this.title` and expects the class's value.
  if (config.backing === config.name && !hasAccessor(prototype, config.name)) prototype[config.name] = merged
}

/** An override may come after the subclasses, which each hold their own copy of the configs. */
function handDown(prototype: Options, config: Config, value: unknown): void {
  if (!prototype.$configs.has(config.name)) prototype.$configs.set(config.name, config)
  prototype.defaultConfig[config.name] = value
  for (const heir of prototype.$heirs) if (!heir.$ownDefaults.has(config.name)) handDown(heir, config, value)
}

function hasAccessor(prototype: Options | null, name: string): boolean {
  if (!prototype) return false
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name)
  return descriptor ? !('value' in descriptor) : hasAccessor(Object.getPrototypeOf(prototype), name)
}

export function declareValues(prototype: Options, values: Options): void {
  for (const [name, value] of Object.entries<Foreign>(values)) {
    const config: Config | undefined = prototype.$configs?.get(name)
    if (name === 'listeners' && prototype.$configs) {
      // Each class's listeners are added to its parent's, not put in their place.
      if (value) prototype.$listeners = [...(prototype.$listeners ?? []), value]
    } else if (name === 'mixinConfig') prototype.mixinConfig = mergeValues(prototype.mixinConfig, value)
    else if (config) setDefault(prototype, config, value)
    else Object.defineProperty(prototype, name, writable(value))
  }
}
