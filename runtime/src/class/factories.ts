// `Ext.factory` and `Ext.Factory`, which turn the value of a config into an instance.
import type { Callback, Foreign, Options } from '../types'
import { create, createTyped } from './create'
import { isPlainObject } from './plain'

/** Creates, updates or destroys the instance behind a config, as an `apply` hook needs. */
export function factory(config: Foreign, cls?: Foreign, instance?: Foreign, prefix?: string): Foreign {
  const replace = (next: Foreign): Foreign => {
    if (next !== instance) instance?.destroy()
    return next
  }
  if (!config || config.isInstance) return replace(config)
  if (config === true) return instance ?? create(cls)
  if (prefix && (!isPlainObject(config) || 'type' in config)) return replace(createTyped(prefix, config))
  if (config.xtype || config.xclass) return replace(create(config))
  return instance ? instance.setConfig(config) : create(cls, config)
}

/** A function for each family of classes, such as `Factory.proxy(config)`. */
export const Factory: Options = {
  create: (family: string, config: Foreign): Foreign => Factory[family](config),
  define: (family: string, options?: Options): Callback => defineFactory(family, options?.defaultType),
}

export function defineFactory(family: string, familyDefault?: string): Callback {
  return (Factory[family] = (config: Foreign, defaultType: Foreign = familyDefault) =>
    createTyped(family.toLowerCase(), config, defaultType))
}

for (const family of ['controller', 'layout', 'plugin', 'proxy', 'reader', 'store', 'viewModel', 'writer'])
  defineFactory(family)
