import { isLegacy } from '../edition'
import type { Foreign } from '../types'
import { Format } from '../util/Format'
import { Json } from './Json'

/** Fills `{0}`, `{1}` and so on, each with an optional formatter, as in `{0:number("0.0")}`. */
export function interpolate(pattern: Foreign, ...values: Foreign[]): Foreign {
  if (isLegacy) return pattern.replace(/\{(\d+)\}/g, (_: string, index: number) => values[index])
  if (!/\{\d+\}/.test(pattern)) return pattern
  const fill = (token: string, index: number, formatter?: string, args = '') => {
    if (!formatter) return values[index] ?? ''
    return Format[formatter] ? Format[formatter](values[index], ...Json.decode(`[${args}]`)) : token
  }
  return String(pattern).replace(/\{([\w-]+)(?::(\w+)(?:\((.*?)\))?)?\}/g, fill as Foreign)
}
