import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import type { Foreign } from '../../types'
import type { ItemList } from '../list/ItemList'
import { onPull } from './onPull'

/** Reloads a list's store when the user pulls it down from its top. */
export class PullRefresh extends ComponentPlugin {
  static {
    builtin(this, 'Ext.plugin.PullRefresh', {
      alternateClassName: 'Ext.dataview.pullrefresh.PullRefresh',
      alias: 'plugin.pullrefresh',
      moot: ['snappingAnimationDuration', 'overpullSnapBackDuration'],
      differs: "It shows the list's loading mask, and no text while the list is pulled.",
    })
  }

  init(list: ItemList): void {
    onPull(list.$records, () => this.fetchLatest())
  }

  fetchLatest(): void {
    const store = this.cmp.getStore()
    store?.loadPage(1, { callback: (records: Foreign[]) => this.fireEvent('latestfetched', this, records) })
  }
}
