// Listeners on a container for the events of the descendants that match their `delegate` selector.
import { invoke, type Listener } from '../class/listeners'
import { eventMonitors } from '../class/Observable'
import type { Foreign } from '../types'
import { ancestorsOf, ComponentQuery } from './query/ComponentQuery'

const delegated = new WeakMap<object, Listener[]>()

export function addDelegated(container: object, listener: Listener): void {
  delegated.set(container, [...(delegated.get(container) ?? []), listener])
  eventMonitors.add(deliver)
}

export function removeDelegated(container: object, isUnwanted: (listener: Listener) => boolean): void {
  const listeners = delegated.get(container)
  if (listeners)
    delegated.set(
      container,
      listeners.filter(listener => !isUnwanted(listener)),
    )
}

function deliver(source: Foreign, event: string, args: unknown[]): boolean {
  if (!source.isComponent) return true
  for (const owner of ancestorsOf(source)) {
    for (const listener of delegated.get(owner) ?? []) {
      if (listener.event !== event || !ComponentQuery.is(source, listener.options.delegate, owner)) continue
      if (listener.options.single) removeDelegated(owner, each => each === listener)
      if (invoke(listener, owner, args) === false) return false
    }
  }
  return true
}
