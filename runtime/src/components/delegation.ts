// Listeners on a container for the events of the descendants that match their `delegate` selector.
import { invoke, type Listener } from '../class/listeners'
import { eventMonitors } from '../class/Observable'
import type { Foreign } from '../types'
import { ancestorsOf, ComponentQuery } from './query/ComponentQuery'

const delegated = new WeakMap<object, Listener[]>()

export function addDelegated(container: object, listener: Listener): void {
  delegated.set(container, [...delegatedOf(container), listener])
  eventMonitors.add(deliver)
}

export function delegatedOf(container: object): Listener[] {
  return delegated.get(container) ?? []
}

export function removeDelegated(container: object, listener: Listener): void {
  if (!delegated.has(container)) return
  delegated.set(
    container,
    delegatedOf(container).filter(each => each !== listener),
  )
}

function deliver(source: Foreign, event: string, args: unknown[]): boolean {
  if (!source.isComponent) return true
  for (const owner of ancestorsOf(source)) {
    for (const listener of delegatedOf(owner)) {
      if (listener.event !== event || !ComponentQuery.is(source, listener.options.delegate, owner)) continue
      if (listener.options.single) removeDelegated(owner, listener)
      if (invoke(listener, owner, args) === false) return false
    }
  }
  return true
}
