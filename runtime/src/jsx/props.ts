// How the props of an element correspond to a component's config.
import { isValidElement } from 'react'
import { isPlainObject } from '../class/plain'
import { isModern } from '../edition'
import type { Foreign, Options } from '../types'

const CLASSIC_NAMES: Record<string, string> = { label: 'fieldLabel', placeholder: 'emptyText' }

/** The config that a prop sets, or the event that it listens to. */
export function targetOf(prop: string, type: Foreign): { config: string } | { event: string } {
  const has = (name: string): boolean => Boolean(type?.$isClass) && name in type.prototype
  if (prop === 'onClick' && has('handler')) return { config: 'handler' }
  if (/^on[A-Z]/.test(prop)) return { event: prop.slice(2).toLowerCase() }
  if (prop === 'className') return { config: 'cls' }
  const isRenamed = !isModern && Object.hasOwn(CLASSIC_NAMES, prop) && has(CLASSIC_NAMES[prop])
  return { config: isRenamed ? CLASSIC_NAMES[prop] : prop }
}

/** Whether two renders gave a prop the same value. A `handler` always is, since the latest one gets called. */
export function isSame(first: Foreign, second: Foreign, key?: string): boolean {
  if (Object.is(first, second)) return true
  if (typeof first === 'function' && typeof second === 'function') {
    return (
      key === 'handler' ||
      (first.$className ? first.$className === second.$className : String(first) === String(second))
    )
  }
  if (isValidElement(first) && isValidElement(second))
    return first.type === second.type && isSame(first.props, second.props)
  const areAlike = Array.isArray(first) ? Array.isArray(second) : isPlainObject(first) && isPlainObject(second)
  const keys = areAlike ? Object.keys(first) : []
  return (
    areAlike &&
    keys.length === Object.keys(second).length &&
    keys.every(name => isSame(first[name], second[name], name))
  )
}

/** Rebuilds the arrays and object literals in a value where `replace` changes something inside them. */
export function mapDeep(
  value: Foreign,
  replace: (value: unknown, path: string[]) => unknown,
  path: string[],
  open: unknown[] = [],
): unknown {
  const isData = path.at(-1) === 'data' || open.includes(value)
  if (isData || (!Array.isArray(value) && !isPlainObject(value))) return replace(value, path)
  let copy: Options | undefined
  for (const [key, item] of Object.entries(value)) {
    const next = mapDeep(item, replace, [...path, key], [...open, value])
    if (!Object.is(next, item))
      copy = Object.assign(copy ?? (Array.isArray(value) ? [...value] : { ...value }), { [key]: next })
  }
  return copy ?? value
}
