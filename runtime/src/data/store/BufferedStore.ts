import { builtin } from '../../class/define'
import type { Foreign, Options } from '../../types'
import type { Model } from '../Model'
import { Store } from '../Store'

/** A store for long lists on a server. It fetches the next page when a view nears the end of those loaded. */
export class BufferedStore extends Store {
  static {
    builtin(this, 'Ext.data.BufferedStore', {
      alternateClassName: 'Ext.data.virtual.Store',
      alias: ['store.buffered', 'store.virtual'],
      config: { remoteSort: true, remoteFilter: true },
      values: { leadingBufferZone: 200, isBufferedStore: true },
      moot: ['trailingBufferZone', 'purgePageCount', 'viewSize'],
      differs: 'Loads its pages in order and keeps them all, so `getCount` is the number loaded so far.',
    })
  }

  declare leadingBufferZone: number
  declare $isExhausted?: boolean

  load(options?: Options): Foreign {
    if (!options?.addRecords) this.currentPage = 1
    return super.load(options)
  }

  reload(options?: Options): Foreign {
    return this.load({ params: this.lastOptions?.params, ...options })
  }

  loadRecords(records: Model[], options?: Options): void {
    const before = options?.addRecords ? this.getCount() : 0
    super.loadRecords(records, options)
    this.$isExhausted = this.getCount() === before
  }

  /** Views call this with the position of the last record that they show. */
  prefetchAround(index: number): void {
    const count = this.getCount()
    const isNearEnd = index >= count - Math.min(this.leadingBufferZone, this.pageSize! / 2)
    if (!isNearEnd || this.$isExhausted || count >= this.getTotalCount() || this.hasPendingLoad()) return
    this.loadPage(this.getPageFromRecordIndex(count), { params: this.lastOptions?.params, addRecords: true })
  }
}
