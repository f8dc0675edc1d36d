import { isLegacy } from '../edition'
import type { Foreign } from '../types'
import { Dates } from './Dates'
import { raise } from './errors'
import { parseLoosely } from './looseJson'
import { isObject } from './typeTests'

const isSkipped = (value: unknown) => value === undefined || typeof value === 'function'

function parse(text: Foreign): Foreign {
  try {
    return JSON.parse(text)
  } catch {
    return parseLoosely(String(text))
  }
}

export const Json = {
  /** Uses the browser's encoder and decoder as they are. */
  useNative: false,

  decode(text: Foreign, safe?: boolean): Foreign {
    try {
      return Json.useNative ? JSON.parse(text) : parse(text)
    } catch {
      return safe ? null : raise({ msg: `You're trying to decode an invalid JSON String: ${text}` })
    }
  },

  /** Unlike `JSON.stringify`, writes dates in local time and escapes all that is not ASCII. */
  encode: (value: unknown): string => (Json.useNative ? JSON.stringify(value) : Json.encodeValue(value)),

  encodeValue(value: Foreign): string {
    if (value instanceof Date) return Json.encodeDate(value)
    if (typeof value === 'string') return Json.encodeString(value)
    if (typeof value === 'boolean' || Number.isFinite(value)) return String(value)
    if (value?.toJSON) return value.toJSON()
    if (Array.isArray(value)) return `[${Array.from(value, Json.encodeValue).join(',')}]`
    if (!isObject(value)) return value == null || typeof value !== 'object' ? 'null' : 'undefined'
    const entries = Object.entries(value).filter(([, item]) => !isSkipped(item))
    return `{${entries.map(([key, item]) => `${Json.encodeString(key)}:${Json.encodeValue(item)}`).join(',')}}`
  },

  encodeString(text: string): string {
    const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
    return isLegacy ? JSON.stringify(text) : JSON.stringify(text).replace(/[\x7f-\uffff]/g, escape)
  },

  encodeDate: (date: Date): string => `"${Dates.toString(date)}"`,
}
