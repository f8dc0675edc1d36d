import { builtin } from '../../class/define'
import type { Foreign, Options } from '../../types'
import type { Model } from '../Model'
import { ProxyStore } from './ProxyStore'

/** With `buffered`, a store fetches its next page when a view nears the end of the records that it has. */
export class BufferingStore extends ProxyStore {
  static {
    builtin(this, 'Ext.data.BufferingStore', {
      values: { buffered: false, leadingBufferZone: 200 },
      moot: ['trailingBufferZone', 'purgePageCount', 'viewSize'],
    })
  }

  declare buffered: boolean
  declare leadingBufferZone: number
  declare $isExhausted?: boolean

  construct(given?: Options): void {
    super.construct((given?.buffered ?? this.buffered) ? { remoteSort: true, remoteFilter: true, ...given } : given)
  }

  load(options?: Foreign): Foreign {
    if (this.buffered && !options?.addRecords) this.currentPage = 1
    return super.load(options)
  }

  reload(options?: Options): Foreign {
    return this.buffered ? this.load({ params: this.lastOptions?.params, ...options }) : super.reload(options)
  }

  loadRecords(records: Model[], options?: Options): void {
    this.$isExhausted = !records.length
    super.loadRecords(records, options)
  }

  /** Views call this with the position of the last record that they show. */
  prefetchAround(index: number): void {
    const loaded = this.currentPage * this.pageSize!
    const isNearEnd = index >= this.getCount() - Math.min(this.leadingBufferZone, this.pageSize! / 2)
    if (!this.buffered || !isNearEnd || this.$isExhausted || loaded >= this.getTotalCount() || this.hasPendingLoad())
      return
    const { currentPage } = this
    const callback = (_records: Model[], _operation: unknown, success: boolean): void => {
      if (!success) Object.assign(this, { currentPage, $isExhausted: true })
    }
    this.nextPage({ params: this.lastOptions?.params, addRecords: true, callback })
  }
}
