import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { Box } from '../../components/Box'
import { mergingIfModern } from '../../components/configs'
import { later } from '../../components/rendering'
import type { Foreign } from '../../types'
import { Band, type Row } from '../rows'

const config = { store: mergingIfModern(), emptyText: '' as Foreign, loadingText: 'Loading...' as Foreign }

export interface StoreRows extends Configured<typeof config> {}

/** The part of a view that arranges a store's records in rows, and knows which of them to draw again. */
export abstract class StoreRows extends Box {
  static {
    builtin(this as Foreign, 'Ext.view.StoreRows', {
      config,
      values: { $epoch: 0, loadMask: true, deferEmptyText: true, blockRefresh: false },
      moot: ['deferInitialRefresh', 'preserveScrollOnRefresh', 'loadingHeight', 'throttledUpdate', 'updateDelay'],
    })
  }

  /** Counts the changes after which every record is drawn anew. */
  declare $epoch: number
  /** Counts each record's own changes, so that an edit draws one record. */
  declare $versions: WeakMap<object, number>
  declare $rows?: Row[]
  declare $hasLoaded?: boolean
  declare loadMask: Foreign
  declare deferEmptyText: boolean
  declare blockRefresh: boolean
  /** Whether `arrangeRows` has put other rows among the records. */
  declare $hasBands?: boolean

  initComponent(): void {
    this.$versions = new WeakMap()
    super.initComponent()
  }

  get dataSource(): Foreign {
    return this.store
  }

  isStoreLoading(): boolean {
    return Boolean(this.store && !this.store.destroyed && this.store.isLoading?.())
  }

  showsEmptyText(): boolean {
    const isDeferred = this.deferEmptyText && !this.$hasLoaded
    return Boolean(this.emptyText) && !this.getRows().length && !isDeferred && !this.isStoreLoading()
  }

  /** Runs after each successful load. Ext 3 has no operations. */
  onStoreLoad(_operation?: Foreign): void {}

  onDataRefresh(): void {
    if (!this.blockRefresh) this.refresh()
  }

  refresh(): void {
    if (this.rendered && !this.fireEvent('beforerefresh', this)) return
    this.invalidate()
    if (this.rendered) later(() => this.destroyed || this.fireEvent('refresh', this, this.getViewRange()))
  }

  refreshView(): void {
    this.refresh()
  }

  refreshNode(given: Foreign): void {
    const record = typeof given === 'number' ? this.store.getAt(given) : given
    // The edit may have moved the record to another group.
    if (this.$hasBands) this.invalidateRows()
    if (record) this.$versions.set(record, this.versionOf(record) + 1)
    this.redraw()
  }

  /** Grows with each change of the record itself. */
  versionOf(record: object): number {
    return this.$versions.get(record) ?? 0
  }

  /** Differs from its last value whenever the record's row has to be drawn again, for whatever reason. */
  stampOf(record: Foreign): string {
    return `${this.$epoch} ${this.versionOf(record)}`
  }

  /** Draws every record again. */
  invalidate(): void {
    this.$epoch += 1
    this.invalidateRows()
  }

  /** Records have come, gone or moved. */
  invalidateRows(): void {
    this.$rows = undefined
    this.redraw()
  }

  /** The records in order, with whatever stands between them. */
  getRows(): Row[] {
    return (this.$rows ??= this.arrangeRows(this.store && !this.store.destroyed ? this.store.getRange() : []))
  }

  arrangeRows(records: Foreign[]): Row[] {
    return records
  }

  getViewRange(): Foreign[] {
    return this.getRows().filter(row => !(row instanceof Band))
  }
}
