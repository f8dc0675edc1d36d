// Classes by name and alias, for the lookups that the compiler could not resolve.
import type { Foreign, Options } from '../types'

const byName = new Map<string, Foreign>()
const byAlias = new Map<string, Foreign>()
const redefinitionListeners = new Set<(name: string) => void>()

/** Holds what the application itself puts under `Ext`, since there is no such global. */
export const ExtNamespace: Options = {}

export function registerClass(value: unknown, names: string[], aliases: string[], isBuiltin = false): void {
  // The application's classes win over the runtime's, whichever loads first.
  const enter = (table: Map<string, Foreign>, key: string): void => {
    const known = table.get(key)
    if (!isBuiltin || !known || known.$builtin === (value as Foreign).self?.$builtin) table.set(key, value)
  }
  if (!isBuiltin && byName.get(names[0])?.$isClass && (value as Foreign).$isClass) {
    for (const listener of redefinitionListeners) listener(names[0])
  }
  for (const name of names) enter(byName, name)
  for (const alias of aliases) enter(byAlias, alias)
}

/** Keeps classes in the bundle that are only looked up late, and gives them further names and aliases. */
export function register(classes: Options): void {
  for (const [key, value] of Object.entries(classes)) {
    const table = /^[A-Z]/.test(key) ? byName : byAlias
    if (!table.has(key)) table.set(key, value)
  }
}

export function onRedefinition(listener: (name: string) => void): void {
  redefinitionListeners.add(listener)
}

/** Creates the objects of each dotted name that don't exist yet, and returns the last. */
export function namespace(...names: string[]): Foreign {
  let object: Foreign
  for (const name of names) {
    const [root, ...path] = name.split('.')
    object = root === 'Ext' ? ExtNamespace : ((globalThis as Options)[root] ??= {})
    for (const key of path) object = object[key] ??= {}
  }
  return object
}

/** Whether a namespace is that of an ExtJS application which runs on the same page. */
function belongsToHostPage(root: string): boolean {
  const manager = (globalThis as Options).Ext?.ClassManager
  if (!manager || root === 'Ext') return false
  return Boolean(manager.paths?.[root]) || Object.keys(manager.classes).some(name => name.startsWith(`${root}.`))
}

/** Puts a class in its namespace object, where computed names and the host page find it. */
export function publish(name: string, value: Foreign): void {
  if (belongsToHostPage(name.split('.')[0])) return
  const dot = name.lastIndexOf('.')
  const owner: Options = dot < 0 ? globalThis : namespace(name.slice(0, dot))
  const key = name.slice(dot + 1)
  const previous = owner[key]
  // A class may be called `Map`. Modules import it, and React and the runtime need the browser's own.
  if (dot < 0 && typeof previous === 'function' && !Object.prototype.propertyIsEnumerable.call(owner, key)) return
  // A name can be a class and a namespace at once, and modules may load the inner classes first.
  for (const member of previous && Object(previous) === previous ? Object.keys(previous) : []) {
    if (!(member in value)) value[member] = previous[member]
  }
  Reflect.set(owner, key, value)
}

export function undefine(name: string): void {
  const dot = name.lastIndexOf('.')
  delete (dot < 0 ? globalThis : classNamed(name.slice(0, dot)))?.[name.slice(dot + 1)]
  for (const [alias, value] of byAlias) if (value === byName.get(name)) byAlias.delete(alias)
  byName.delete(name)
}

export function classNamed(name: string): Foreign {
  if (byName.has(name)) return byName.get(name)
  const [root, ...path] = String(name).split('.')
  return path.reduce((owner, key) => owner?.[key], root === 'Ext' ? ExtNamespace : (globalThis as Options)[root])
}

export function classByAlias(alias: string): Foreign {
  return byAlias.get(alias)
}

export function setAlias(value: Foreign, alias: string): void {
  byAlias.set(alias, typeof value === 'string' ? classNamed(value) : value)
}

export function getClassName(value: Foreign): string {
  return value?.$className ?? ''
}

export function getClass(instance: Foreign): Foreign {
  return instance?.self ?? null
}

export const ClassManager = {
  classes: new Proxy({} as Options, {
    get: (_, name: string) => byName.get(name),
    ownKeys: () => [...byName.keys()],
    getOwnPropertyDescriptor: (_, name: string) => ({ value: byName.get(name), enumerable: true, configurable: true }),
  }),
  get: (name: string): Foreign => classNamed(name),
  getByAlias: classByAlias,
  getName: getClassName,
  getClass,
  setAlias,
  isCreated: (name: string): boolean => Boolean(classNamed(name)),
  getNameByAlias: (alias: string): string => getClassName(byAlias.get(alias)),
  getNameByAlternate: (name: string): string => getClassName(byName.get(name)),
  getAliasesByName: (name: string): string[] =>
    [...byAlias].filter(([, value]) => value.$className === name).map(([alias]) => alias),
  getNamesByExpression(expression: string): string[] {
    const pattern = new RegExp(`^${expression.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`)
    const matches = [...byName, ...byAlias].filter(([key]) => pattern.test(key))
    return [...new Set(matches.map(([, value]) => getClassName(value)))]
  },
}
