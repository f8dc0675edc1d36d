import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import type { Foreign } from '../../types'

/** How far, in pixels, a list has to be pulled. */
const PULL = 70

/** Reloads a list's store when the user pulls it down from its top. */
export class PullRefresh extends ComponentPlugin {
  static {
    builtin(this, 'Ext.plugin.PullRefresh', {
      alternateClassName: 'Ext.dataview.pullrefresh.PullRefresh',
      alias: 'plugin.pullrefresh',
      moot: ['autoSnapBack', 'snappingAnimationDuration', 'overpullSnapBackDuration'],
      differs: "It shows the list's loading mask, and no text while the list is pulled.",
    })
  }

  init(list: Foreign): void {
    let start: number | undefined
    const yOf = ({ browserEvent }: Foreign): number => (browserEvent.changedTouches?.[0] ?? browserEvent).clientY
    const press = (event: Foreign): void => {
      const isAtTop = !list.$records.$node.firstElementChild.scrollTop
      start = isAtTop && !event.getTarget('.x-list-sortablehandle') ? yOf(event) : undefined
    }
    const release = (event: Foreign): void => {
      if (start !== undefined && yOf(event) - start > PULL) this.fetchLatest()
      start = undefined
    }
    list.$records.on({ element: 'element', touchstart: press, touchend: release })
  }

  fetchLatest(): void {
    const store = this.cmp.getStore()
    store?.loadPage(1, { callback: (records: Foreign[]) => this.fireEvent('latestfetched', this, records) })
  }
}
