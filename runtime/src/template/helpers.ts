// The rules of Ext's template language that plain JavaScript lacks. Compiled templates import them.
import type { CSSProperties } from 'react'
import { camelize, parseStyles } from '../dom/styles'
import { isLegacy } from '../edition'
import { isPrimitive } from '../lang/typeTests'
import type { Foreign, Options } from '../types'

/** What `<tpl for>` visits: the items of an array, collection or store, or else the one value. */
export function itemsOf(source: Foreign): Foreign[] {
  if (!source) return []
  if (Array.isArray(source)) return Array.from(source)
  if (source.isStore) return source.getRange()
  return source.isMixedCollection || source.isCollection ? source.items : [source]
}

/** What `<tpl foreach>` visits. */
export function entriesOf(source: Foreign): [string, Foreign][] {
  if (source?.isStore) return itemsOf(source).map(record => [String(record.getId()), record])
  return Object.entries((source?.isMixedCollection ? source.map : source) || {})
}

/** What `{.}` shows: a simple value, but since Ext 4 no object or array. */
export function scalarOf(value: unknown): Foreign {
  const isSimple = isPrimitive(value) || value instanceof Date
  return isSimple || isLegacy ? (value ?? '') : ''
}

/** What a field of a plain `Template` shows. Unlike in an `XTemplate`, `null` is spelt out. */
export function orBlank(value: unknown = ''): string {
  return String(value)
}

/**
 * Evaluates a condition whose bare names are read from `values`, or else from the page's globals. A name that is in
 * neither, like any other error, makes the whole condition `undefined`.
 */
export function withValues(values: Foreign, condition: (scope: Options) => Foreign): Foreign {
  const get = (_: object, name: string): unknown => {
    const owner: Options | undefined = [Object(values), globalThis].find(candidate => name in candidate)
    if (!owner) throw new ReferenceError(`${name} is not defined`)
    return owner[name]
  }
  return values == null ? undefined : attempt(() => condition(new Proxy({}, { get })))
}

/** The result of a condition, or `undefined` if it throws. */
export function attempt(condition: () => Foreign): Foreign {
  try {
    return condition()
  } catch {
    return undefined
  }
}

/** The React style for the text of a `style` attribute. */
export function inlineStyle(text: string): CSSProperties {
  const declarations = Object.entries(parseStyles(text)).filter(([, value]) => value)
  return Object.fromEntries(declarations.map(([name, value]) => [camelize(name), value]))
}
