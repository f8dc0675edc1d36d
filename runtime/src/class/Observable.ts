import { isLegacy } from '../edition'
import type { Callback, Foreign, Options } from '../types'
import { Base } from './Base'
import { resolveHandler, resolveScope } from './callback'
import { assignConfig } from './config'
import { builtin } from './define'
import { runEventedAction } from './eventedAction'
import { EventState } from './EventState'
import { capture, captureArgs, observeClass, releaseCapture } from './interception'
import { invoke, type Listener, parseListeners } from './listeners'
import { toList } from './plain'

export interface Destroyable {
  destroy(): void
}

/** Sees every event after its own listeners have. Controllers use it for `control` and `listen`. */
export type EventMonitor = (source: Observable, event: string, args: unknown[]) => unknown

export const eventMonitors = new Set<EventMonitor>()

/** An object that fires events. It works as a parent and as a mixin, with or without a call to `construct`. */
export class Observable extends Base {
  static {
    builtin(this, 'Ext.mixin.Observable', {
      values: { isObservable: true, mixinId: 'observable', listeners: null, bubbleEvents: null },
      readElsewhere: ['listeners', 'scope'],
    })
    this.createAlias({
      addAfterListener: 'onAfter',
      addBeforeListener: 'onBefore',
      removeAfterListener: 'un',
      removeBeforeListener: 'un',
      unAfter: 'un',
      unBefore: 'un',
    })
  }

  declare $events?: EventState
  declare $listeners?: Options[]
  declare listeners?: Options | null
  declare bubbleEvents?: string | string[] | null
  declare isObservable: boolean

  construct(config?: Foreign, ..._rest: Foreign[]): Foreign {
    this.addDeclaredListeners()
    if (config?.listeners && !Object.hasOwn(this, '$pending')) {
      // Listeners come first, so that they hear what the other configs' setters fire.
      const { listeners, ...rest } = config
      this.on(listeners)
      this.initConfig(rest)
      this.initialConfig = config
    } else this.initConfig(config)
    this.adoptListeners()
  }

  /** Adds the `listeners` of the class and its parents, once. */
  addDeclaredListeners(): void {
    const declared = this.$listeners ?? []
    if (declared.length) this.$listeners = []
    // Before Ext 4, a config's listeners replace the class's.
    if (isLegacy && (this.listeners || this.initialConfig?.listeners)) return
    for (const listeners of isLegacy ? declared.slice(-1) : declared) {
      for (const listener of parseListeners(listeners)) {
        if (typeof listener.fn === 'string' && (listener.scope ?? 'controller') === 'controller') {
          listener.scope = listener.scope ? 'self.controller' : 'self'
        }
        this.attachListener(listener)
      }
    }
  }

  /** Adds the `listeners` that a config or setup code has left on this object. */
  adoptListeners(): void {
    if (this.listeners) {
      this.on(this.listeners)
      this.listeners = null
    }
    if (this.bubbleEvents) this.enableBubble(this.bubbleEvents)
  }

  eventState(): EventState {
    if (!Object.hasOwn(this, '$events')) {
      Object.defineProperty(this, '$events', { value: new EventState(), writable: true, configurable: true })
    }
    return this.$events!
  }

  on(spec: Foreign, fn?: Foreign, scope?: Foreign, options?: Options | null, order?: string): Foreign {
    return this.addListener(spec, fn, scope, options, order)
  }

  un(spec: Foreign, fn?: Foreign, scope?: Foreign): Foreign {
    return this.removeListener(spec, fn, scope)
  }

  addListener(spec: Foreign, fn?: Foreign, scope?: Foreign, options?: Options | null, order?: string): Foreign {
    const listeners = parseListeners(spec, fn, scope, options)
    for (const listener of listeners) {
      if (order) listener.options = { ...listener.options, order }
      this.attachListener(listener)
    }
    if (!(options ?? spec)?.destroyable) return this
    return { destroy: () => listeners.forEach(listener => this.detachListener(listener)) }
  }

  removeListener(spec: Foreign, fn?: Foreign, scope?: Foreign): Foreign {
    for (const wanted of parseListeners(spec, fn, scope)) {
      const found = findListener(this, wanted)
      if (found) this.detachListener(found)
    }
    return this
  }

  /** Where every listener ends up. A subclass can take over some, such as those on an element. */
  attachListener(listener: Listener): void {
    if (findListener(this, listener)) return
    if (!isLegacy && listener.scope !== this) listener.scope?.eventState?.().scoped.set(listener, this)
    this.eventState().add(listener)
  }

  detachListener(listener: Listener): void {
    listener.removed = true
    listener.scope?.$events?.scoped.delete(listener)
    this.eventState().remove(listener)
  }

  onBefore(spec: Foreign, fn?: Foreign, scope?: Foreign, options?: Options): Foreign {
    return this.on(spec, fn, scope, options, 'before')
  }

  onAfter(spec: Foreign, fn?: Foreign, scope?: Foreign, options?: Options): Foreign {
    return this.on(spec, fn, scope, options, 'after')
  }

  setListeners(listeners: Options): this {
    this.on(listeners)
    return this
  }

  /** Listens to `item` until this object is destroyed. */
  mon(item: Foreign, spec: Foreign, fn?: Foreign, scope?: Foreign, options?: Options): Foreign {
    const state = this.eventState()
    // An object that outlives many others, such as a controller, must not keep them all in memory.
    state.managed = state.managed.filter(each => !each.item.destroyed)
    const listeners = parseListeners(spec, fn, scope, options)
    for (const listener of listeners) {
      if (typeof listener.fn === 'string' || listener.scope)
        listener.scope = resolveScope(listener.fn, listener.scope, this)
      item.on(listener.event, listener.fn, listener.scope, listener.options)
      state.managed.push({ item, listener })
    }
    return { destroy: () => listeners.forEach(each => this.mun(item, each.event, each.fn, each.scope)) }
  }

  mun(item: Foreign, spec: Foreign, fn?: Foreign, scope?: Foreign): void {
    const state = this.eventState()
    const wanted = typeof spec === 'string' ? [{ event: spec.toLowerCase(), fn, scope }] : parseListeners(spec)
    state.managed = state.managed.filter(({ item: owner, listener }) => {
      const matches = wanted.some(
        each =>
          each.event === listener.event &&
          (!each.fn || each.fn === listener.fn) &&
          (!each.scope || resolveScope(each.fn, each.scope, this) === listener.scope),
      )
      if (owner === item && matches) item.un(listener.event, listener.fn, listener.scope)
      return owner !== item || !matches
    })
  }

  addManagedListener(...args: Parameters<Observable['mon']>): Foreign {
    return this.mon(...args)
  }

  removeManagedListener(...args: Parameters<Observable['mun']>): void {
    this.mun(...args)
  }

  clearManagedListeners(): void {
    for (const [listener, source] of this.eventState().scoped) source.detachListener(listener)
    for (const { item, listener } of this.eventState().managed.splice(0))
      item.un?.(listener.event, listener.fn, listener.scope)
  }

  clearListeners(): void {
    for (const listener of this.eventState().allListeners()) this.detachListener(listener)
    this.clearManagedListeners()
  }

  purgeListeners(): void {
    this.clearListeners()
  }

  hasListener(event: string): boolean {
    return this.eventState().listenersOf(event.toLowerCase()).length > 0
  }

  get hasListeners(): Options {
    // A controller may listen to any event, and code asks this only to skip firing one.
    return new Proxy({}, { get: (_, event) => eventMonitors.size > 0 || this.hasListener(String(event)) })
  }

  /** Events need no declaration. */
  addEvents(..._names: unknown[]): void {}

  fireEvent(event: string, ...args: unknown[]): boolean {
    return this.fireEventArgs(event, args)
  }

  fireEventArgs(name: string, given?: ArrayLike<unknown>): boolean {
    const event = name.toLowerCase()
    const args = Array.isArray(given) ? given : Array.from(given ?? [])
    const state = this.eventState()
    if (state.holdsBack(event, args)) return true
    if (deliver(this, event, args) === false) return false
    if (state.bubbling.has(event)) {
      for (let owner = this.getBubbleTarget(); owner?.isObservable; owner = owner.getBubbleTarget()) {
        const isHeld = owner.eventState().holdsBack(event, args)
        if (isHeld && owner.isSuspended()) break
        if (!isHeld && deliver(owner, event, args) === false) return false
      }
    }
    for (const monitor of eventMonitors) if (monitor(this, event, args) === false) return false
    return true
  }

  /** Fires an event with `action` among its listeners: after those that asked to be `before`, or as late as `order` says. */
  fireAction(
    event: string,
    args: unknown[],
    action: string | Callback,
    scope?: Foreign,
    options?: Options,
    order?: string,
  ): boolean {
    const [listener] = parseListeners(event, action, scope, { ...options, priority: order === 'after' ? -99.5 : 99.5 })
    this.attachListener(listener)
    try {
      return this.fireEventArgs(event, args)
    } finally {
      this.detachListener(listener)
    }
  }

  fireEventedAction(
    event: string,
    args: unknown[],
    action: string | Callback,
    scope: Foreign = this,
    actionArgs?: unknown[],
  ): unknown {
    return runEventedAction(this, event, args, () =>
      resolveHandler(action, scope).apply(scope, Array.isArray(actionArgs) ? actionArgs : args),
    )
  }

  getBubbleTarget(): Foreign {
    return undefined
  }

  enableBubble(...events: (string | string[])[]): void {
    for (const event of events.flat()) this.eventState().bubbling.add(event.toLowerCase())
  }

  suspendEvents(queue?: boolean): void {
    this.eventState().suspend(queue)
  }

  resumeEvents(discardQueue?: boolean): void {
    const queued = this.eventState().resume()
    if (!discardQueue) for (const [event, args] of queued) this.fireEventArgs(event, args)
  }

  suspendEvent(...events: string[]): void {
    for (const event of events) this.eventState().countSuspension(event.toLowerCase(), 1)
  }

  resumeEvent(...events: string[]): void {
    for (const event of events) this.eventState().countSuspension(event.toLowerCase(), -1)
  }

  isSuspended(event?: string): boolean {
    return this.eventState().isSuspended(event?.toLowerCase())
  }

  /** Fires `origin`'s events as this object's own. `events` may map them to other names. */
  relayEvents(origin: Foreign, events: string | string[] | Record<string, string>, prefix = ''): Destroyable {
    const pairs =
      typeof events === 'object' && !Array.isArray(events)
        ? Object.entries(events)
        : toList(events).map(event => [event, prefix + event])
    const relays = pairs.map(([from, to]) => this.mon(origin, from, this.createRelayer(to)))
    return { destroy: () => relays.forEach(relay => relay.destroy()) }
  }

  /** A listener that fires `event` here, with its arguments or the `[begin, end]` slice of them. */
  createRelayer(event: string, slice: number[] = []): Callback {
    return (...args) => this.fireEventArgs(event, args.slice(...slice))
  }

  /** The object whose method a listener's name refers to. */
  resolveListenerScope(_scope?: string): Foreign {
    return this
  }
}

/** The parent that Ext offers to classes with an `eventedConfig`. */
export class Evented extends Observable {
  static {
    builtin(this, 'Ext.Evented', { alternateClassName: 'Ext.EventedBase' })
  }
}

/** The older flavour, which copies a config's keys onto the object rather than calling setters. */
export class PlainObservable extends Observable {
  static {
    builtin(this, 'Ext.util.Observable')
  }

  static capture = capture
  static captureArgs = captureArgs
  static releaseCapture = releaseCapture
  static observe = (cls: Foreign, listeners?: Options): Foreign => observeClass(cls, new Observable(), listeners)
  static observeClass = this.observe

  construct(config?: Foreign, ..._rest: Foreign[]): Foreign {
    if (!isLegacy) assignConfig(this, config)
    this.addDeclaredListeners()
    this.adoptListeners()
  }
}

function findListener(source: Observable, wanted: Listener): Listener | undefined {
  return source
    .eventState()
    .listenersOf(wanted.event)
    .find(({ fn, scope }) => fn === wanted.fn && (scope ?? source) === (wanted.scope ?? source))
}

function deliver(source: Observable, event: string, args: unknown[]): boolean {
  for (const listener of source.eventState().listenersOf(event)) {
    if (listener.options.target && listener.options.target !== args[0]) continue
    if (listener.options.single) {
      if (listener.removed) continue
      source.detachListener(listener)
    }
    if (invoke(listener, source, args) === false) return false
  }
  return true
}
