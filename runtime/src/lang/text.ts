// The members of `Strings` that need no formatter, so that the formatters can be built on them.
import { upperFirst } from '../class/plain'
import { isLegacy } from '../edition'
import type { Foreign, Options } from '../types'

const DEFAULT_ENTITIES = {
  '&amp;': '&',
  '&gt;': '>',
  '&lt;': '<',
  '&quot;': '"',
  ...(isLegacy ? {} : { '&#39;': "'" }),
}

export function escapeRegex(text: string): string {
  return text.replace(/[-.*+?^${}()|[\]/\\]/g, '\\$&')
}

/** The source of a pattern that matches any one of the texts. */
export function anyOf(texts: string[]): string {
  return texts.map(escapeRegex).join('|')
}

/** The English ending of an ordinal number, such as `nd` for 22. */
export function ordinalSuffix(number: number): string {
  return (Math.floor(number / 10) % 10 !== 1 && ['th', 'st', 'nd', 'rd'][number % 10]) || 'th'
}

function entityTable(characters: Record<string, string>) {
  return {
    characters,
    names: Object.fromEntries(Object.entries(characters).map(([name, character]) => [character, name])),
    encodable: new RegExp(anyOf(Object.values(characters)), 'g'),
    decodable: new RegExp(`${anyOf(Object.keys(characters))}|&#[0-9]{1,5};`, 'g'),
  }
}

let entities = entityTable(DEFAULT_ENTITIES)

function hasAffix(method: 'startsWith' | 'endsWith', text: Foreign, affix: Foreign, ignoreCase?: boolean): boolean {
  if (text == null || affix == null) return false
  return ignoreCase ? text.toLowerCase()[method](affix.toLowerCase()) : text[method](affix)
}

// Ext counts more characters as blank than `String.prototype.trim` does.
const trimRegex = /^[\s\u180e]+|[\s\u180e]+$/g

export const textFunctions = {
  trimRegex,
  escapeRegex,

  trim: (text: Foreign): string => (text ? text.replace(trimRegex, '') : ''),
  capitalize: (text: Foreign): string => (text ? upperFirst(text) : ''),
  uncapitalize: (text: Foreign): string => (text ? text.charAt(0).toLowerCase() + text.slice(1) : ''),
  escape: (text: string): string => text.replace(/['\\]/g, '\\$&'),
  toggle: (current: unknown, first: Foreign, second: Foreign): Foreign => (current === first ? second : first),
  startsWith: (text: Foreign, start: Foreign, ignoreCase?: boolean) => hasAffix('startsWith', text, start, ignoreCase),
  endsWith: (text: Foreign, end: Foreign, ignoreCase?: boolean) => hasAffix('endsWith', text, end, ignoreCase),
  createVarName: (text: string): string => text.replace(/^[^a-z]+|\W/gi, ''),
  fromCodePoint: String.fromCodePoint,
  hasHtmlCharacters: (text: string): boolean => String(text).search(entities.encodable) >= 0,

  /** Leaves falsy values as they are. */
  htmlEncode(value: Foreign): Foreign {
    return value ? String(value).replace(entities.encodable, character => entities.names[character]) : value
  },

  htmlDecode(value: Foreign): Foreign {
    const decode = (entity: string) => entities.characters[entity] ?? String.fromCharCode(parseInt(entity.slice(2)))
    return value ? String(value).replace(entities.decodable, decode) : value
  },

  addCharacterEntities(additions: Options): void {
    entities = entityTable({ ...entities.characters, ...additions })
  },

  resetCharacterEntities(): void {
    entities = entityTable(DEFAULT_ENTITIES)
  },

  urlAppend(url: string, query?: string | null): string {
    return query ? url + (url.includes('?') ? '&' : '?') + query : url
  },

  /** Cuts text to `length`, dots included. With `atWord`, at a word's end if one is near. */
  ellipsis(text: Foreign, length: number, atWord?: boolean): Foreign {
    if (!text || !(text.length > length)) return text
    const head: string = text.slice(0, Math.max(0, length - 2))
    const boundary = atWord ? head.search(/[ .!?][^ .!?]*$/) : -1
    return `${boundary >= 0 && boundary >= length - 15 ? head.slice(0, boundary) : head.slice(0, -1)}...`
  },

  leftPad(value: unknown, size: number, padding?: Foreign): string {
    const text = String(value)
    const unit = String(padding || (padding === 0 && isLegacy ? 0 : ' '))
    return unit.repeat(Math.max(0, Math.ceil((size - text.length) / unit.length)) || 0) + text
  },

  repeat(pattern: string, count: number, separator?: string): string {
    return Array.from({ length: count }, () => pattern).join(separator || '')
  },

  /** A negative index counts from the end. */
  insert(text: Foreign, addition: Foreign, index?: number): Foreign {
    if (!text || !addition) return text || addition
    const at = index ?? text.length
    return text.slice(0, at) + addition + text.slice(at)
  },

  splitWords(words: Foreign): string[] {
    return words && typeof words === 'string' ? words.trim().split(/\s+/) : words || []
  },

  createRegex(value: Foreign, startsWith?: boolean, endsWith?: boolean, ignoreCase?: boolean): Foreign {
    if (value == null || value.exec) return value
    const source = (startsWith === false ? '' : '^') + escapeRegex(String(value)) + (endsWith === false ? '' : '$')
    return new RegExp(source, ignoreCase === false ? '' : 'i')
  },
}
