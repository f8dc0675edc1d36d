import type { Foreign, Options } from '../types'
import type { Configured } from './config'
import { createTyped } from './create'
import { builtin } from './define'
import { Observable } from './Observable'
import { isPlainObject, toList } from './plain'

const config = { cmp: null as Foreign, pluginId: null as string | null, disabled: false }

export interface ComponentPlugin extends Configured<typeof config> {}

/** Adds behaviour to a component, which calls `init` once it is set up. */
export class ComponentPlugin extends Observable {
  static {
    builtin(this, 'Ext.plugin.Abstract', {
      alternateClassName: 'Ext.AbstractPlugin',
      config,
      values: { isPlugin: true, id: null, ptype: null, type: null },
    })
  }

  declare id: string | null
  declare ptype: string | null

  init(_host: Foreign): void {}

  clonePlugin(overrides?: Options): this {
    return new this.self({ ...this.initialConfig, ...overrides })
  }

  enable(): void {
    this.disabled = false
  }

  disable(): void {
    this.disabled = true
  }

  resolveListenerScope(scope?: string): Foreign {
    return scope?.startsWith('self') ? this : (this.cmp?.resolveSatelliteScope?.() ?? this)
  }
}

/** Reads every form of a `plugins` config: one or many, as aliases, configs, instances or a map by alias. */
export function createPlugins(host: Foreign, declared: Foreign): Foreign[] {
  const isMap = isPlainObject(declared) && !['ptype', 'type', 'xclass', 'init'].some(key => key in declared)
  const list = isMap
    ? Object.entries(declared).flatMap(([type, value]) => (value ? [{ type, id: type, ...value }] : []))
    : toList(declared).filter(Boolean)
  return list.map(entry => {
    const ready = typeof entry.init === 'function' && !entry.ptype
    const given = isPlainObject(entry) && entry.ptype ? { ...entry, type: entry.ptype } : entry
    const plugin = ready ? entry : createTyped('plugin', given, undefined, { cmp: host })
    if (plugin.setCmp) plugin.setCmp(host)
    else plugin.cmp = host
    if (typeof plugin.ptype !== 'string') plugin.ptype = plugin.alias?.[0].slice('plugin.'.length)
    return plugin
  })
}
