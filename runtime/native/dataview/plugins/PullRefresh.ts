import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import type { Foreign } from '../../types'

/** Reloads a list's store through the platform's own pull to refresh. */
export class PullRefresh extends ComponentPlugin {
  static {
    builtin(this, 'Ext.plugin.PullRefresh', {
      alternateClassName: 'Ext.dataview.pullrefresh.PullRefresh',
      alias: 'plugin.pullrefresh',
      moot: ['autoSnapBack', 'snappingAnimationDuration', 'overpullSnapBackDuration'],
    })
  }

  init(list: Foreign): void {
    list.$records.on('pull', () => this.fetchLatest())
  }

  fetchLatest(): void {
    const store = this.cmp.getStore()
    store?.loadPage(1, { callback: (records: Foreign[]) => this.fireEvent('latestfetched', this, records) })
  }
}
