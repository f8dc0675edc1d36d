import type { Foreign } from '../types'
import { type Listener, priorityOf } from './listeners'
import type { Observable } from './Observable'

/** What an `Observable` remembers. It is an object of its own, so that a class that mixes it in gains one property. */
export class EventState {
  /** The listeners that `mon` has put on other objects. */
  managed: { item: Foreign; listener: Listener }[] = []
  /** Listeners on other objects that have this one as their scope, and end with it. */
  readonly scoped = new Map<Listener, Observable>()
  readonly bubbling = new Set<string>()
  private readonly listeners = new Map<string, Listener[]>()
  private readonly eventSuspensions = new Map<string, number>()
  private suspensions = 0
  private queue?: [event: string, args: unknown[]][]

  /** In order of priority. A change makes a new array, so an event in progress keeps the list that it started with. */
  listenersOf(event: string): Listener[] {
    return this.listeners.get(event) ?? []
  }

  allListeners(): Listener[] {
    return [...this.listeners.values()].flat()
  }

  add(listener: Listener): void {
    const list = [...this.listenersOf(listener.event), listener]
    list.sort((first, second) => priorityOf(second) - priorityOf(first))
    this.listeners.set(listener.event, list)
  }

  remove(listener: Listener): void {
    const rest = this.listenersOf(listener.event).filter(each => each !== listener)
    if (rest.length) this.listeners.set(listener.event, rest)
    else this.listeners.delete(listener.event)
  }

  suspend(withQueue?: boolean): void {
    this.suspensions += 1
    if (withQueue) this.queue ??= []
  }

  /** Ends one suspension. The last one gives the events that were queued. */
  resume(): [event: string, args: unknown[]][] {
    if (!this.suspensions || --this.suspensions) return []
    const queued = this.queue ?? []
    this.queue = undefined
    return queued
  }

  countSuspension(event: string, step: 1 | -1): void {
    this.eventSuspensions.set(event, Math.max(0, (this.eventSuspensions.get(event) ?? 0) + step))
  }

  isSuspended(event?: string): boolean {
    return this.suspensions > 0 || Boolean(event && this.eventSuspensions.get(event))
  }

  /** Whether an event can't fire now. It is queued if `suspend` has asked for that. */
  holdsBack(event: string, args: unknown[]): boolean {
    this.queue?.push([event, args])
    return this.isSuspended(event)
  }
}
