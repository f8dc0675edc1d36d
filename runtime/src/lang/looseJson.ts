// Ext evaluates what it decodes, so servers get away with more than JSON.
import JSON5 from 'json5'
import type { Foreign } from '../types'

const STRING_OR_EXTRA =
  /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')|([{,]\s*)(\d+)(?=\s*:)|\bnew Date\(([^()]*)\)|\bundefined\b(?!\s*:)/gs

/** Reads JSON5, and also enclosing parentheses, numbers as keys, `undefined` and `new Date(…)`. */
export function parseLoosely(text: string): Foreign {
  const source = text
    .trim()
    .replace(/^\((.*)\)$/s, '$1')
    .replace(STRING_OR_EXTRA, (_, string?: string, lead?: string, key?: string, dateArgs?: string) => {
      if (string || key) return string ?? `${lead}"${key}"`
      return dateArgs === undefined ? '{$undefined:true}' : `{$newDate:[${dateArgs}]}`
    })
  return JSON5.parse(source, (_, value) => {
    if (value?.$newDate) return Reflect.construct(Date, value.$newDate)
    return value?.$undefined ? undefined : value
  })
}
