// Components by `reference`. The holder is worked out at each lookup, so moving a component needs no bookkeeping.
import type { Foreign, Options } from '../types'

const byName = new Map<string, Set<Foreign>>()

/** A reference that ends in `>` also prefixes the references inside it. */
export const referenceKey = (reference: string): string => reference.replace(/>$/, '')

export function addReference(component: Foreign): void {
  const key = referenceKey(component.reference)
  byName.set(key, (byName.get(key) ?? new Set()).add(component))
}

export function removeReference(component: Foreign, reference: string = component.reference): void {
  const key = referenceKey(reference)
  const components = byName.get(key)
  components?.delete(component)
  if (!components?.size) byName.delete(key)
}

/** The component that holds this one's reference, and the name that it has there. */
export function locateReference(component: Foreign): { holder: Foreign; name: string } {
  let name = referenceKey(component.reference)
  let holder = component.getRefOwner()
  for (; holder && !holder.referenceHolder && !holder.getController?.(); holder = holder.getRefOwner?.()) {
    if (holder.reference?.endsWith('>')) name = `${referenceKey(holder.reference)}.${name}`
  }
  return { holder, name }
}

export function findReference(view: Foreign, wanted: string): Foreign {
  const path = String(wanted)
  const candidates = [...(byName.get(path) ?? byName.get(path.slice(path.lastIndexOf('.') + 1)) ?? [])]
  const found = candidates.reverse().find(component => {
    const { holder, name } = locateReference(component)
    return holder === view && name === path
  })
  return found ?? null
}

export function referencesOf(view: Foreign): Options | null {
  const references: Options = {}
  for (const components of byName.values()) {
    for (const component of components) {
      const { holder, name } = locateReference(component)
      if (holder === view) references[name] = component
    }
  }
  return Object.keys(references).length ? references : null
}
