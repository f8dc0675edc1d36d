/* global Ext */

/** Runs in a page that has loaded Ext JS, so it can refer to nothing outside itself. */
export function inspect(documented) {
  const isLegacy = !Ext.ClassManager
  const isName = key => /^[A-Za-z][\w$]*$/.test(key) && !['constructor', 'superclass', 'supr', 'self'].includes(key)
  const sorted = names => [...new Set(names)].filter(isName).sort()
  const keysOf = object => {
    const keys = []
    for (const key in object) if (typeof object !== 'function' || !(key in Function.prototype)) keys.push(key)
    return keys
  }
  const isPlain = value => Object.prototype.toString.call(value) === '[object Object]'
  const isClass = value =>
    typeof value === 'function' && (value.$isClass || (isLegacy && keysOf(value.prototype).length > 0))

  // Every object and class that a path of capitalized or namespace names leads to, under each of its names.
  const found = new Map([[Ext, ['Ext']]])
  const isNamespace = (key, value) =>
    /^[a-z]+$/.test(key) && isPlain(value) && Object.keys(value).some(inner => /^[A-Z]/.test(inner))
  const registry = isLegacy ? {} : { 'Ext.Base': Ext.Base, ...Ext.ClassManager.classes }
  const classNames = Object.keys(registry).filter(
    name => name.startsWith('Ext.') && registry[name]?.$className === name,
  )
  const alternates = isLegacy ? {} : Ext.ClassManager.alternateToName
  const prefixes = new Set(
    [...classNames, ...Object.keys(alternates)].flatMap(name =>
      name.split('.').map((_, n, parts) => parts.slice(0, n).join('.')),
    ),
  )
  const queue = [[Ext, 'Ext']]
  for (const [owner, prefix] of queue) {
    for (const [key, value] of Object.entries(owner)) {
      const name = `${prefix}.${key}`
      const isPackage = prefixes.has(name) || (isLegacy && isNamespace(key, value))
      const isMember = /^[A-Z]/.test(key) || (owner === Ext && isPlain(value) && !/cache/i.test(key))
      if (!isName(key) || !(isPackage || isMember) || !(isPlain(value) || typeof value === 'function')) continue
      if (!found.has(value)) {
        found.set(value, [])
        if (isPackage || (isLegacy && /^[A-Z]/.test(key))) queue.push([value, name])
      }
      found.get(value).push(name)
    }
  }

  const entries = isLegacy
    ? [...found]
        .filter(([value]) => isClass(value))
        .map(([value, names]) => [names.find(name => name in documented) ?? names[0], value])
    : classNames.map(name => [name, registry[name]]).filter(([, value]) => value?.$isClass || value?.isInstance)
  const classOf = value => (typeof value === 'function' ? value : value.self)
  const nameOf = new Map(entries.map(([name, value]) => [classOf(value).prototype, name]))
  const parentOf = prototype => {
    const parent = (isLegacy ? prototype.constructor : prototype.self).superclass
    if (!parent || parent === prototype || parent === Object.prototype) return undefined
    return nameOf.has(parent) ? parent : parentOf(parent)
  }
  const configsOf = prototype => {
    if (!prototype) return []
    const declared = keysOf(prototype.self?.getConfigurator?.().configs)
    const inherited = [
      parentOf(prototype),
      ...Object.values(Object.hasOwn(prototype, 'mixins') ? prototype.mixins : {}),
    ]
    return [...declared, ...(documented[nameOf.get(prototype)] ?? []), ...inherited.flatMap(configsOf)]
  }
  const methodsOf = prototype => keysOf(prototype).filter(key => typeof prototype[key] === 'function')
  const added = (list, prototype) => {
    const inherited = new Set(list(parentOf(prototype)))
    return sorted(list(prototype).filter(key => !inherited.has(key)))
  }
  const aliasesOf = (name, value) => {
    if (!isLegacy) return Ext.ClassManager.getAliasesByName(name) ?? []
    const tables = {
      widget: Ext.ComponentMgr.types,
      plugin: Ext.ComponentMgr.ptypes,
      layout: Ext.Container.LAYOUTS,
      column: Ext.grid.Column.types,
    }
    return Object.entries(tables).flatMap(([prefix, table]) =>
      Object.keys(table)
        .filter(key => table[key] === value)
        .map(key => `${prefix === 'column' ? 'widget' : prefix}.${key}`),
    )
  }

  const classes = {}
  for (const [name, value] of entries) {
    const { prototype } = classOf(value)
    const otherNames = [...(found.get(value) ?? []), ...Object.keys(alternates).filter(key => alternates[key] === name)]
    classes[name] = {
      parent: nameOf.get(parentOf(prototype)),
      alternates: [...new Set(otherNames)].filter(other => other !== name).sort(),
      aliases: [...new Set(aliasesOf(name, value))].sort(),
      singleton: typeof value !== 'function' || undefined,
      configs: added(configsOf, prototype),
      methods: added(methodsOf, prototype),
    }
  }
  const members = {}
  for (const [value, names] of found) {
    if (typeof value !== 'function') for (const name of names) members[name] = sorted(keysOf(value))
  }
  return { classes, members }
}
