import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import { Control } from '../../platform/Control'
import type { Foreign } from '../../types'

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

  init({ $records: view }: Foreign): void {
    view.$trailer = () => {
      const isComplete = this.storeFullyLoaded()
      const text = isComplete ? this.noMoreRecordsText : this.loadMoreText
      return view.store?.getCount() && text ? (
        <Control label={text} disabled={isComplete} onTap={() => this.loadNextPage()} />
      ) : null
    }
    view.on('endreached', () => void (this.autoPaging && this.loadNextPage()))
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
