import type { Foreign, Options } from '../types'
import { type Declaration, declareMembers, markInheritable } from './define'
import { declareValues } from './members'

/**
 * Replaces members of a class, or of one object. Within `members`, `super.name` is the member that was replaced.
 * `statics` holds the same for the class itself.
 */
export function override<T>(target: T, members: Options, declaration?: Declaration): T {
  const isClass = typeof target === 'function'
  const { statics, inheritableStatics, privates, ...rest } = Object.getOwnPropertyDescriptors(members)
  const owner: Options = isClass ? (target as Foreign).prototype : target
  if (isClass && declaration && owner.$configs) declareMembers(target as Foreign, declaration, false)
  else if (declaration) Object.assign(owner, declaration.config, declaration.values)
  if (privates) addMembers(owner, privates.value)
  const cls: Options = isClass ? target : (owner.self ?? owner)
  if (statics) addMembers(cls, statics.value)
  if (inheritableStatics) {
    addMembers(cls, inheritableStatics.value)
    markInheritable(cls, Object.keys(inheritableStatics.value))
  }
  addMembers(owner, members, Object.keys(rest))
  return target
}

export function addMembers(owner: Options, members: Options, names: string[] = Object.keys(members)): void {
  const replaced = Object.create(Object.getPrototypeOf(owner))
  for (const key of names) {
    const name = key === 'constructor' ? 'construct' : key
    const previous = Object.getOwnPropertyDescriptor(owner, name)
    if (previous) Object.defineProperty(replaced, name, previous)
    const isPrototype = Object.hasOwn(owner, '$configs')
    if (key === 'config' && isPrototype) declareMembers(owner.self, { config: members.config }, false)
    else if (isPrototype) declareValues(owner, { [name]: members[key] })
    else owner[name] = members[key]
  }
  if (Object.getPrototypeOf(members) === Object.prototype) Object.setPrototypeOf(members, replaced)
}

/** Where `callSuper` looks from within an override of `target`: past the overridden member, at the parent's. */
export function superOf(target: Foreign): Foreign {
  return typeof target === 'function' ? Object.getPrototypeOf(target.prototype) : target.self.superclass
}
