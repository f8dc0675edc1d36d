import { Button } from '@blueprintjs/core'
import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import type { Foreign } from '../../types'

/** How near the end, in pixels, scrolling asks for the next page. */
const NEAR_END = 50

/** Adds the store's next page to a list, on a button at its end or on scrolling there. */
export class ListPaging extends ComponentPlugin {
  static {
    builtin(this, 'Ext.plugin.ListPaging', {
      alternateClassName: 'Ext.dataview.plugin.ListPaging',
      alias: 'plugin.listpaging',
      config: { autoPaging: false, loadMoreText: 'Load More...', noMoreRecordsText: 'No More Records' },
      moot: ['bufferZone'],
    })
  }

  declare autoPaging: boolean
  declare loadMoreText: string
  declare noMoreRecordsText: string

  init(list: Foreign): void {
    const view = list.$records
    view.$trailer = () => {
      const isComplete = this.storeFullyLoaded()
      const text = isComplete ? this.noMoreRecordsText : this.loadMoreText
      return (
        view.store?.getCount() > 0 &&
        text && (
          <Button
            data-band
            fill
            variant="minimal"
            disabled={isComplete}
            text={text}
            onClick={() => this.loadNextPage()}
          />
        )
      )
    }
    view.on('scroll', ({ scrollTop, clientHeight, scrollHeight }: HTMLElement) => {
      if (this.autoPaging && scrollHeight - scrollTop - clientHeight < NEAR_END) this.loadNextPage()
    })
  }

  storeFullyLoaded(): boolean {
    const store = this.cmp.getStore()
    return !store || store.getTotalCount() <= store.currentPage * store.getPageSize()
  }

  loadNextPage(): void {
    const store = this.cmp.getStore()
    if (!this.storeFullyLoaded() && !store.isLoading()) store.nextPage({ addRecords: true })
  }
}
