import { builtin } from '../class/define'
import { ComponentPlugin } from '../class/Plugin'
import type { Foreign } from '../types'

/** Adds its `items` to a container only when that is about to be shown. */
export class LazyItemsPlugin extends ComponentPlugin {
  static {
    builtin(this, 'Ext.plugin.LazyItems', { alias: 'plugin.lazyitems', values: { items: null } })
  }

  declare items: Foreign

  init(host: Foreign): void {
    host.on('beforerender', () => void host.add(this.items ?? []), this, { single: true })
  }
}
