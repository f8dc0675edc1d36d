import { isLegacy } from '../edition'
import { Dates } from '../lang/Dates'
import { interpolate } from '../lang/interpolate'
import { binaryOperators } from '../lang/operators'
import { textFunctions } from '../lang/text'
import type { Callback, Foreign, Options } from '../types'
import { formatNumber } from './numberFormat'

const tenths = (value: number) => Math.round(value * 10) / 10

const formats = {
  thousandSeparator: ',',
  decimalSeparator: '.',
  currencyPrecision: 2,
  currencySign: '$',
  currencySpacer: '',
  currencyAtEnd: false,
  percentSign: '%',
  defaultDateFormat: 'm/d/Y',
  stripTagsRe: /<\/?[^>]+>/gi,
  stripScriptsRe: /<script.*?>.*?<\/script>/gis,

  capitalize: isLegacy
    ? (text: Foreign) => text && textFunctions.capitalize(text.toLowerCase())
    : textFunctions.capitalize,
  uncapitalize: textFunctions.uncapitalize,
  ellipsis: textFunctions.ellipsis,
  escape: textFunctions.escape,
  escapeRegex: (text: string): string => textFunctions.escapeRegex(text),
  format: interpolate,
  htmlDecode: textFunctions.htmlDecode,
  htmlEncode: textFunctions.htmlEncode,
  leftPad: textFunctions.leftPad,
  toggle: textFunctions.toggle,
  trim: isLegacy ? (text: unknown) => String(text).trim() : textFunctions.trim,
  lowercase: (value: unknown): string => String(value).toLowerCase(),
  uppercase: (value: unknown): string => String(value).toUpperCase(),
  substr: (value: unknown, start: number, length?: number): string => String(value).substr(start, length),
  undef: (value: unknown): Foreign => (value === undefined ? '' : value),
  defaultValue: (value: unknown, fallback: unknown): Foreign =>
    value === undefined || value === '' ? fallback : value,
  nbsp: (value: unknown): Foreign => (value == null || value === '' ? '\u00a0' : value),
  nl2br: (text: Foreign): string => (text == null ? '' : text.replace(/\r?\n/g, '<br/>')),
  stripTags: (value: Foreign): Foreign => (value ? String(value).replace(Format.stripTagsRe, '') : value),
  stripScripts: (value: Foreign): Foreign => (value ? String(value).replace(Format.stripScriptsRe, '') : value),
  uri: (value: string): string => encodeURI(value),
  uriCmp: (value: string): string => encodeURIComponent(value),
  word: (text: string, index?: number, separator: string | RegExp = /\W+/): string =>
    (text || '').split(separator)[index || 0] || '',
  or: (value: unknown, fallback: unknown): Foreign => value || fallback,
  lessThanElse: (value: Foreign, limit: Foreign, below: Foreign, above: Foreign, equal: Foreign = above): Foreign =>
    (Number(value) || 0) < limit ? below : (Number(value) || 0) > limit ? above : equal,
  sign: (value: Foreign, negative: Foreign, positive: Foreign, zero?: Foreign): Foreign =>
    Format.lessThanElse(value, 0, negative, positive, zero),
  pick: (value: Foreign, ...choices: Foreign[]): Foreign =>
    (typeof value === 'number' ? choices[value] : undefined) || choices[value ? 1 : 0],
  plural: (count: Foreign, singular: string, plural?: string): string =>
    `${count} ${count === 1 ? singular : plural || `${singular}s`}`,

  number: (value: Foreign, pattern?: string): Foreign => (pattern ? formatNumber(value, pattern, Format) : value),
  numberRenderer:
    (pattern: string): Callback =>
    value =>
      Format.number(value, pattern),
  percent: (value: number, pattern?: string): string => Format.number(value * 100, pattern || '0') + Format.percentSign,
  usMoney: (value: Foreign): string => Format.currency(value, '$', 2),
  dateRenderer:
    (format?: string): Callback =>
    value =>
      Format.date(value, format),

  currency(value: Foreign, sign?: string, decimals?: number, atEnd?: boolean, spacer?: string): string {
    const amount = Format.number(
      Math.abs(value),
      `,0.${'0'.repeat(decimals ?? Format.currencyPrecision)}`.replace(/\.$/, ''),
    )
    const parts = [sign || Format.currencySign, spacer ?? Format.currencySpacer, amount]
    return (value < 0 ? '-' : '') + (atEnd || Format.currencyAtEnd ? parts.reverse() : parts).join('')
  },

  date(value: Foreign, format?: string): string {
    if (!value) return ''
    return Dates.format(value instanceof Date ? value : new Date(Date.parse(value)), format || Dates.defaultFormat)
  },

  round(value: Foreign, precision?: number): number {
    if (precision === undefined) return Math.round(value)
    return typeof precision === 'number' ? Math.round(value * 10 ** precision) / 10 ** precision : Number(value)
  },

  /** A negative `digits` is the most to keep, and a positive one the fewest to write. */
  hex(value: Foreign, digits?: number): string {
    const text = parseInt(value || 0).toString(16)
    if (!digits) return text
    return digits < 0 ? text.padStart(-digits, '0').slice(digits) : text.padStart(digits, '0')
  },

  fileSize(size: number): string {
    if (size < 1024) return size === 1 && !isLegacy ? '1 byte' : `${size} bytes`
    if (size < 1024 ** 2) return `${tenths(size / 1024)} KB`
    return size < 1024 ** 3 || isLegacy ? `${tenths(size / 1024 ** 2)} MB` : `${tenths(size / 1024 ** 3)} GB`
  },

  /** Applies one operation with a number, such as `* 2`. */
  math(value: Foreign, operation: string): number {
    const [, operator, operand] = /^\s*([-+*/%])\s*(-?[\d.]+)\s*$/.exec(operation) ?? []
    if (!operator) throw new Error(`Format.math takes one operator and a number, not "${operation}"`)
    return binaryOperators[operator](value, Number(operand))
  },

  attributes(attributes: Foreign): string {
    if (typeof attributes !== 'object') return attributes || ''
    const styles = (style: Options) =>
      Object.entries(style)
        .map(([name, value]) => `${name}:${value};`)
        .join('')
    const text = (value: Foreign) => (value && typeof value === 'object' ? styles(value) : value)
    return Object.entries(attributes ?? {})
      .map(([name, value]) => `${name}="${textFunctions.htmlEncode(text(value))}" `)
      .join('')
  },

  /** Reads one to four sizes, in the order of CSS's `margin`. */
  parseBox(box?: string | number): Record<'top' | 'right' | 'bottom' | 'left', number> {
    const [top, right = top, bottom = top, left = right] = String(box || 0)
      .split(' ')
      .map(size => parseInt(size) || 0)
    return { top, right, bottom, left }
  },
}

/** The formatters that templates and binds name. Applications add their own. */
export const Format: Options = formats
