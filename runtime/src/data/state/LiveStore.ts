// Ties a store to its entry in the state, and keeps its records there for as long as it holds them.
import type { Model } from '../Model'
import { type DataState, reduxStore } from '../redux'
import { type RecordState, storeActions, type StorePatch, type StoreState } from './actions'
import { dispatchOwn, outsideListeners } from './dispatch'
import { NOBODY, snapshot } from './liveRecord'
import { recordAt } from './records'

export type StoreAction = keyof typeof storeActions

interface Owner {
  /** Called when something else has changed the state, such as a jump in Redux DevTools. */
  adoptState(entry: StoreState, previous: DataState): void
}

/** Records refer to their stores, so a store that is garbage takes all of its records along. */
const abandoned = new FinalizationRegistry<LiveStore>(live =>
  live.close([...(live.entry?.records ?? []), ...live.unlisted]),
)
const open = new Map<LiveStore, WeakRef<Owner>>()
let lastKey = 0

outsideListeners.add(previous => {
  for (const [{ entry }, owner] of open) if (entry) owner.deref()?.adoptState(entry, previous)
})

export class LiveStore {
  readonly key = ++lastKey
  /** The keys of records that the store holds but may not list, such as the nodes of a tree. */
  readonly unlisted = new Set<number>()
  /** Most records have one holder, and share this list. */
  private readonly alone = [this]
  private readonly arrivals: Model[] = []
  private readonly departures: Model[] = []

  constructor(owner: Owner) {
    open.set(this, new WeakRef(owner))
    abandoned.register(owner, this, this)
    this.publish('createStore', {})
  }

  get entry(): StoreState | undefined {
    return reduxStore.getState().stores[this.key]
  }

  holds(record: Model): boolean {
    const holders = record.$live?.holders ?? NOBODY
    return holders === this.alone || holders.includes(this)
  }

  /** The record enters the state with the next `publish`. */
  hold(record: Model): void {
    const live = record.$live
    if (live.holders !== NOBODY && live.holders.includes(this)) return
    live.holders = live.holders.length ? [...live.holders, this] : this.alone
    this.arrivals.push(record)
  }

  /** The record leaves the state with the next `publish`, unless a store holds it then. */
  letGo(record: Model): void {
    const live = record.$live
    live.holders = live.holders === this.alone ? NOBODY : live.holders.filter(holder => holder !== this)
    this.departures.push(record)
  }

  publish(action: StoreAction, patch: Omit<StorePatch, 'key'>): void {
    if (!open.has(this)) return
    const { records } = reduxStore.getState()
    const entering: RecordState[] = []
    for (const record of this.arrivals.splice(0)) {
      if (this.holds(record) && !recordAt(records, record.internalId)) entering.push(snapshot(record))
    }
    const unheld = this.departures.splice(0).filter(record => !record.$live.holders.length)
    const leaving = unheld.map(record => record.internalId).concat(patch.leaving ?? [])
    dispatchOwn(storeActions[action]({ key: this.key, ...patch, entering, leaving }))
  }

  close(leaving?: number[]): void {
    this.publish('destroyStore', { leaving })
    abandoned.unregister(this)
    open.delete(this)
  }
}
