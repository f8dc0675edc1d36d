import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { createPlugins } from '../../class/Plugin'
import type { Foreign } from '../../types'
import { Stateful } from './Stateful'

/** The part of a component that has plugins. */
export abstract class Pluggable extends Stateful {
  static {
    builtin(this as Foreign, 'Ext.mixin.Pluggable', { values: { plugins: null } })
  }

  declare plugins: Foreign
  /** True once the component is built, and its plugins have started. */
  declare initialized?: boolean

  getPlugins(): Foreign[] {
    return this.plugins ?? []
  }

  setPlugins(plugins: Foreign): void {
    if (this.$collecting) this.plugins = plugins
    else for (const plugin of createPlugins(this, plugins)) this.addPlugin(plugin)
  }

  getPlugin(id: string): Foreign {
    return this.getPlugins().find(plugin => plugin.pluginId === id || plugin.id === id) ?? this.findPlugin(id)
  }

  findPlugin(type: string): Foreign {
    return this.getPlugins().find(plugin => plugin.ptype === type || plugin.alias?.includes(`plugin.${type}`)) ?? null
  }

  addPlugin(given: Foreign): Foreign {
    const [plugin] = createPlugins(this, [given])
    this.plugins = [...toList(this.plugins), plugin]
    if (this.initialized) plugin.init?.(this)
    return plugin
  }

  removePlugin(plugin: Foreign): void {
    this.plugins = this.getPlugins().filter(each => each !== plugin)
    plugin.destroy?.()
  }
}
