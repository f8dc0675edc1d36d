// From what an application puts in `items` to components.
import { isValidElement } from 'react'
import { instantiate, requireClass } from '../class/create'
import { isPlainObject, mergeValues } from '../class/plain'
import { isLegacy, isModern } from '../edition'
import type { Foreign, Options } from '../types'
import { ReactItem } from './ReactItem'

/** The entries of `items`: a list, a single item, or in the modern toolkit a map by `itemId`. */
export function itemList(given: Foreign): Foreign[] {
  if (given?.isMixedCollection) return [...given.items]
  const entries = isModern && isPlainObject(given) ? Object.entries(given) : []
  const isEntry = ([key, value]: [string, unknown]): boolean =>
    !/^(bind|listeners|layout|items|style|defaults|data|viewModel)$/.test(key) && (!value || isPlainObject(value))
  if (entries.some(([, value]) => value) && entries.every(isEntry)) {
    return entries.flatMap(([itemId, value]) => (value ? [{ itemId, ...value }] : []))
  }
  return [given].flat(Infinity).filter(item => item || item === 0)
}

/** Fills in what a child leaves open from its container's `defaults`. */
export function withDefaults(item: Foreign, defaults: Options | null | undefined): Foreign {
  if (!defaults || typeof item !== 'object' || isValidElement(item) || item.isAction) return item
  if (!item.isComponent) {
    const given = Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined))
    return isModern ? mergeValues(defaults, given) : { ...defaults, ...given }
  }
  for (const [name, value] of Object.entries(defaults)) {
    if (name === 'listeners' || name === 'xtype' || name in item.initialConfig) continue
    if (isLegacy || item[name] === null || item[name] === undefined) item[name] = value
  }
  return item
}

/** Builds a component that belongs to `owner` from the start, so that it can look up the tree during its setup. */
export function createChild(owner: Foreign, given: Foreign, defaultType?: Foreign): Foreign {
  if (given.isComponent) return given
  if (isValidElement(given)) return new ReactItem({ node: given })
  const config: Options =
    typeof given === 'function'
      ? { xtype: given }
      : given.isAction
        ? { ...given.initialConfig, baseAction: given }
        : { ...given }
  const cls = config.xclass ? requireClass(config.xclass) : requireClass(config.xtype ?? defaultType, 'widget')
  if (typeof config.xtype !== 'string') delete config.xtype
  config.$initParent = owner
  const child = instantiate(cls, config)
  delete config.$initParent
  return child
}

/** Like `createChild`, for a component that is no item of its owner, such as a menu. */
export function createOwned(owner: Foreign, given: Foreign, defaultType?: Foreign): Foreign {
  const child = createChild(owner, given, defaultType)
  child.$initParent = undefined
  child.ownerCmp = owner
  child.ownerChanged()
  return child
}

export function withDescendants(components: Foreign[], deep?: boolean): Foreign[] {
  const present = components.filter(component => component?.isComponent)
  return deep ? present.flatMap(component => [component, ...component.getRefItems(true)]) : present
}
