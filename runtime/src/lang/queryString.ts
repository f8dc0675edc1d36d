// Objects as URL parameters and back.
import { isLegacy } from '../edition'
import type { Foreign, Options } from '../types'
import { Dates } from './Dates'
import { isEmpty, isObject } from './typeTests'

interface Parameter {
  name: string
  value: Foreign
}

export function toQueryObjects(name: string, value: Foreign, recursive?: boolean): Parameter[] {
  if (!Array.isArray(value) && !isObject(value)) return [{ name, value }]
  return Object.entries(value).flatMap(([key, item]) =>
    recursive ? toQueryObjects(`${name}[${key}]`, item, true) : [{ name, value: item }],
  )
}

function encodeParameter({ name, value }: Parameter): string {
  const text = isEmpty(value) ? '' : value instanceof Date ? Dates.toString(value) : String(value)
  return `${encodeURIComponent(name)}=${encodeURIComponent(text)}`
}

export function toQueryString(object: Foreign, recursive?: boolean): string {
  return Object.entries(object ?? {})
    .flatMap(([name, value]) => toQueryObjects(name, value, recursive))
    .map(encodeParameter)
    .join('&')
}

/** `Ext.urlEncode`, whose second argument is a prefix or the `recursive` flag. */
export function urlEncode(object: Foreign, extra?: string | boolean): string {
  if (!isLegacy) return typeof extra === 'string' ? `${extra}&${toQueryString(object)}` : toQueryString(object, extra)
  // Ext 3 sends an empty array as one blank value, and does not look into objects.
  const pairs = Object.entries(object ?? {}).flatMap(([name, value]) =>
    (Array.isArray(value) && value.length ? value : [value]).map(item => encodeParameter({ name, value: item })),
  )
  return [...(extra ? [extra] : []), ...pairs].join('&')
}

export function urlDecode(query: string, flag?: boolean): Options {
  if (!isLegacy) return fromQueryString(query, flag)
  const values = fromQueryString(query ?? '')
  // In Ext 3 the flag says that a repeated name overwrites.
  return flag
    ? Object.fromEntries(Object.entries(values).map(([name, value]) => [name, [value].flat().at(-1)]))
    : values
}

export function fromQueryString(query: string, recursive?: boolean): Options {
  const result: Options = {}
  for (const pair of query.replace(/^\?/, '').split('&').filter(Boolean)) {
    const [name, value = ''] = pair.split('=').map(part => decodeURIComponent(part.replaceAll('+', ' ')))
    if (recursive) assignPath(result, name, value)
    else if (name !== '__proto__') result[name] = Object.hasOwn(result, name) ? [result[name], value].flat() : value
  }
  return result
}

/** Stores a value under a name such as `user[tags][]`. */
function assignPath(root: Options, name: string, value: string): void {
  const keys = [name.split('[')[0], ...Array.from(name.matchAll(/\[([^\]]*)\]/g), match => match[1])]
  if (keys.includes('__proto__')) return
  let owner: Foreign = root
  keys.slice(0, -1).forEach((key, depth) => {
    if (!Object.hasOwn(owner, key) || typeof owner[key] === 'string')
      owner[key] = /^\d*$/.test(keys[depth + 1]) ? [] : {}
    owner = owner[key]
  })
  if (Array.isArray(owner) && keys.at(-1) === '') owner.push(value)
  else owner[keys.at(-1) as Foreign] = value
}
