import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import type { ItemList } from '../list/ItemList'
import type { ItemsView } from '../list/ItemsView'
import { LoadMoreButton } from './LoadMoreButton'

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

  init({ $records: view }: ItemList): void {
    view.$trailer = () => {
      const isComplete = this.storeFullyLoaded()
      const text = isComplete ? this.noMoreRecordsText : this.loadMoreText
      if (!text || !view.store?.getCount()) return null
      return <LoadMoreButton text={text} disabled={isComplete} onPress={() => this.loadNextPage()} />
    }
    view.on('endreached', () => void (this.autoPaging && this.loadNextPage()))
  }

  storeFullyLoaded(): boolean {
    const store = this.cmp.getStore()
    return !store || store.getTotalCount() <= store.currentPage * store.getPageSize()
  }

  loadNextPage(): void {
    const store = this.cmp.getStore()
    const view: ItemsView = this.cmp.$records
    if (this.storeFullyLoaded() || store.isLoading()) return
    view.$isPaging = true
    store.nextPage({ addRecords: true, callback: () => void (view.$isPaging = false) })
  }
}
