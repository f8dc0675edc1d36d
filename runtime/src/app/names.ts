// The short names in a controller's `models`, `stores`, `views`, `controllers` and `profiles`.
import { upperFirst } from '../class/plain'
import { classNamed } from '../class/registry'
import type { Foreign } from '../types'

export type Kind = 'model' | 'store' | 'view' | 'controller' | 'profile'

/** The part of a class name before its kind, such as `Shop` in `Shop.controller.Cart`. */
export function namespaceOf(className: string | null): string | undefined {
  return /^(.+?)\.(?:model|store|view|controller|profile)\./.exec(className ?? '')?.[1]
}

/** Reads `Users`, `admin.Users`, `Shop.store.Users` and `Users@Other.store`. The first namespace that has it wins. */
export function fullName(name: string, kind: Kind, namespaces: (string | null | undefined)[]): string {
  const [short, home] = name.split('@')
  if (home) return `${home}.${short}`
  const candidates = namespaces.flatMap(namespace => (namespace ? [`${namespace}.${kind}.${name}`] : []))
  if (name.includes('.')) candidates.unshift(name)
  return candidates.find(candidate => isClass(classNamed(candidate))) ?? candidates[0] ?? name
}

const isClass = (value: Foreign): boolean => typeof value === 'function' || Boolean(value?.isInstance)

/** `admin.Users` as a store gives `getAdminUsersStore`. */
export function getterName(name: string, kind: Kind): string {
  const words = [...name.split('@')[0].split('.'), kind]
  return `get${words.map(upperFirst).join('')}`
}
