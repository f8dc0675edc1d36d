// Ties a store to its entry in the state, and keeps its records there for as long as it holds them.
import type { Model } from '../Model'
import { type DataState, reduxStore } from '../redux'
import { storeActions, type StorePatch, type StoreState } from './actions'
import { dispatchOwn, outsideListeners } from './dispatch'
import { entryOf, holderCounts, snapshot } from './liveRecord'

export type StoreAction = keyof typeof storeActions

interface Owner {
  /** Called when something else has changed the state, such as a jump in Redux DevTools. */
  adoptState(entry: StoreState, previous: DataState): void
}

/** Nothing here refers to the owner strongly, so a store that nobody destroys still leaves the state as garbage. */
const abandoned = new FinalizationRegistry<LiveStore>(live => live.close())
const open = new Map<LiveStore, WeakRef<Owner>>()
let lastKey = 0

outsideListeners.add(previous => {
  for (const [{ entry }, owner] of open) if (entry) owner.deref()?.adoptState(entry, previous)
})

export class LiveStore {
  readonly key = ++lastKey
  private readonly held = new Set<number>()
  private arrivals: Model[] = []
  private departures: number[] = []

  constructor(owner: Owner) {
    open.set(this, new WeakRef(owner))
    abandoned.register(owner, this)
    this.publish('createStore', {})
  }

  get entry(): StoreState | undefined {
    return reduxStore.getState().stores[this.key]
  }

  holds(record: Model): boolean {
    return this.held.has(record.internalId)
  }

  /** The record enters the state with the next `publish`. */
  hold(record: Model): void {
    const key = record.internalId
    if (this.held.has(key)) return
    this.held.add(key)
    holderCounts.set(key, (holderCounts.get(key) ?? 0) + 1)
    this.arrivals.push(record)
  }

  /** The record leaves the state with the next `publish`, unless a store holds it then. */
  letGo(key: number): void {
    if (!this.held.delete(key)) return
    const count = holderCounts.get(key)! - 1
    if (count) holderCounts.set(key, count)
    else holderCounts.delete(key)
    this.departures.push(key)
  }

  publish(action: StoreAction, patch: Omit<StorePatch, 'key'>): void {
    if (!open.has(this)) return
    const entering = this.arrivals.filter(record => this.holds(record) && !entryOf(record)).map(snapshot)
    const leaving = this.departures.filter(key => !holderCounts.has(key))
    this.arrivals = []
    this.departures = []
    dispatchOwn(storeActions[action]({ key: this.key, ...patch, entering, leaving }))
  }

  close(): void {
    for (const key of this.held) this.letGo(key)
    this.publish('destroyStore', {})
    open.delete(this)
  }
}
