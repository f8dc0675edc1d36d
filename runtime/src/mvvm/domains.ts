// How controllers hear events: `control` and `listen` name a domain of sources, and a selector within it.
import { invoke, type Listener, parseListeners, priorityOf } from '../class/listeners'
import { eventMonitors } from '../class/Observable'
import type { Foreign, Options } from '../types'

interface Subscription {
  controller: Foreign
  domain: string
  selector: string
  listener: Listener
}

interface Domain {
  contains(source: Foreign): boolean
  matches(source: Foreign, selector: string, controller: Foreign): boolean
}

const hasAlias = (source: Foreign, alias: string): boolean => source.alias?.includes(alias) ?? false

const DOMAINS: Record<string, Domain> = {
  component: {
    contains: source => source.isComponent,
    matches: (source, selector, controller) =>
      selector === '#' ? source === controller.getView?.() : source.is(selector),
  },
  controller: {
    contains: source => source.isController,
    matches: (source, selector) =>
      selector === '*' ||
      (selector === '#' && source.isApplication) ||
      selector === `#${source.getId()}` ||
      hasAlias(source, `controller.${selector}`),
  },
  store: {
    contains: source => source.isStore,
    matches: (source, selector) =>
      selector === '*' || selector === `#${source.getStoreId()}` || hasAlias(source, `store.${selector}`),
  },
  direct: {
    contains: source => source.isProvider,
    matches: (source, selector) => selector === '*' || selector === `#${source.id}`,
  },
  global: { contains: source => source.isGlobalEvents, matches: () => true },
}

/** A ViewController's subscriptions to components are filed under it, so that an event visits only its ancestors. */
const scoped = new WeakMap<object, Map<string, Subscription[]>>()
const shared = new Map<string, Subscription[]>()

export function subscribe(controller: Foreign, domain: string, selectors: Options): void {
  if (!Object.hasOwn(DOMAINS, domain)) {
    throw new Error(`${controller.$className} listens to the unknown event domain "${domain}"`)
  }
  if (controller.isViewController && !scoped.has(controller)) scoped.set(controller, new Map())
  const table = (domain === 'component' && scoped.get(controller)) || shared
  const bySelector = domain === 'global' && !('*' in selectors) ? { '*': selectors } : selectors
  for (const [selector, listeners] of Object.entries(bySelector)) {
    for (const listener of parseListeners(listeners)) {
      if (!listener.scope || typeof listener.scope === 'string') listener.scope = controller
      const list = [...(table.get(listener.event) ?? []), { controller, domain, selector, listener }]
      table.set(listener.event, inDeliveryOrder(list))
    }
  }
  eventMonitors.add(dispatch)
}

export function unsubscribe(controller: Foreign): void {
  // A buffered or delayed call may be waiting.
  for (const list of [...(scoped.get(controller)?.values() ?? []), ...shared.values()]) {
    for (const each of list) if (each.controller === controller) each.listener.removed = true
  }
  scoped.delete(controller)
  for (const [event, list] of shared) {
    const rest = list.filter(each => each.controller !== controller)
    if (rest.length < list.length) shared.set(event, rest)
  }
}

/** Subscriptions with the same selector run together, in the order in which the selectors first appeared. */
function inDeliveryOrder(list: Subscription[]): Subscription[] {
  const selectors = [...new Set(list.map(each => each.selector))]
  return list.sort(
    (first, second) =>
      selectors.indexOf(first.selector) - selectors.indexOf(second.selector) ||
      priorityOf(second.listener) - priorityOf(first.listener),
  )
}

function dispatch(source: Foreign, event: string, args: unknown[]): boolean {
  if (source.isComponent) {
    for (let owner = source.lookupController(); owner; owner = owner.getView()?.lookupController(true)) {
      if (!deliver(scoped.get(owner)?.get(event), source, args)) return false
    }
  }
  return deliver(shared.get(event), source, args)
}

function deliver(list: Subscription[] | undefined, source: Foreign, args: unknown[]): boolean {
  for (const { controller, domain, selector, listener } of list ?? []) {
    if (listener.removed || controller.destroyed || !controller.isActive()) continue
    if (!DOMAINS[domain].contains(source) || !DOMAINS[domain].matches(source, selector, controller)) continue
    if (listener.options.single && !listener.options.buffer) listener.removed = true
    if (invoke(listener, source, args) === false) return false
  }
  return true
}
