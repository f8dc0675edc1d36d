import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { classNamed } from '../class/registry'
import { createTyped } from '../class/create'
import type { Foreign, Options } from '../types'
import type { Model, ModelClass } from './Model'
import { type Follower, LocalStore } from './store/LocalStore'
import { storeWithId } from './store/registry'

const config = { source: null as Foreign }

export interface ChainedStore extends Configured<typeof config> {}

/** A view of another store's records, with sorters and filters of its own. */
export class ChainedStore extends LocalStore implements Follower {
  static {
    builtin(this, 'Ext.data.ChainedStore', { alias: 'store.chained', config, values: { isChainedStore: true } })
  }

  declare $relays?: { destroy(): void }

  construct(given?: Options): void {
    super.construct(given)
    this.replaceRecords('loadRecords', this.source?.data.items ?? [])
  }

  applySource(source: Foreign): Foreign {
    if (typeof source !== 'string') return source && createTyped('store', source, classNamed('Ext.data.Store'))
    const store = storeWithId(source)
    if (!store) throw new Error(`There is no store "${source}" to chain to`)
    return store
  }

  updateSource(source: LocalStore | null, old?: LocalStore | null): void {
    old?.$followers.delete(this)
    this.$relays?.destroy()
    source?.$followers.add(this)
    this.$relays = source ? relayAsOwn(this, source, ['beforeload', 'load', 'clear']) : undefined
    if (!this.isConfiguring && !this.destroying) this.onSourceRefresh()
  }

  onSourceRefresh(): void {
    this.replaceRecords('loadRecords', this.source?.data.items ?? [])
    this.announceRefresh()
  }

  onSourceAdd(added: Model[]): void {
    // One of the source's listeners may have taken some out again.
    const records = added.filter(record => this.source.contains(record))
    if (!records.length) return
    const siblings: Model[] = this.source.data.items
    const following = siblings.slice(siblings.indexOf(records.at(-1)!) + 1)
    const next = following.find(record => this.$live.holds(record) && this.contains(record))
    this.insertRecords(next ? this.indexOf(next) : this.getCount(), records)
  }

  onSourceRemove(removed: Model[], silent?: boolean): void {
    const records = removed.filter(record => this.$live.holds(record) && !this.source.contains(record))
    this.removeRecords(records, false, silent)
  }

  get model(): ModelClass {
    return this.getModel()
  }

  getModel(): ModelClass {
    return this.getSource()?.getModel()
  }

  getSession(): Foreign {
    return this.source?.getSession() ?? null
  }

  getProxy(): Foreign {
    return this.source?.getProxy()
  }

  getTotalCount(): number {
    return this.getCount()
  }

  add(...records: Foreign[]): Model[] {
    return this.source.add(...records)
  }

  insert(index: number, records: Foreign): Model[] {
    const next = this.getAt(index)
    return this.source.insert(next ? this.source.indexOf(next) : this.source.getCount(), records)
  }

  remove(records: Foreign): Model[] {
    return this.source.remove(typeof records === 'number' ? this.getAt(records) : records)
  }

  removeAt(index: number, count = 1): void {
    this.remove(this.getRange(index, index + count - 1))
  }

  removeAll(): Model[] {
    return this.source.removeAll()
  }

  load(options?: Options): this {
    this.source?.load(options)
    return this
  }

  isLoading(): boolean {
    return this.source?.isLoading() ?? false
  }

  isLoaded(): boolean {
    return this.source?.isLoaded() ?? false
  }

  hasPendingLoad(): boolean {
    return this.source?.hasPendingLoad() ?? false
  }

  doDestroy(): void {
    this.setSource(null)
    super.doDestroy()
  }
}

/** Fires the source's events with the chained store as their first argument. */
function relayAsOwn(store: ChainedStore, source: LocalStore, events: string[]): { destroy(): void } {
  const relay =
    (event: string) =>
    (_source: unknown, ...args: unknown[]) =>
      store.fireEventArgs(event, [store, ...args.slice(0, -1)]) &&
      (event !== 'clear' || store.fireEvent('datachanged', store))
  return store.mon(source, Object.fromEntries(events.map(event => [event, relay(event)])))
}
