import { isLegacy } from '../edition'
import { Numbers } from '../lang/Numbers'
import type { Foreign, Options } from '../types'

/** What `/i` means in Ext 3, which has no locale separators. */
const EUROPEAN = { thousandSeparator: '.', decimalSeparator: ',' }

/**
 * Writes a number after a pattern such as `$0,000.0#`. The pattern uses `,` and `.`, or the locale's own separators if
 * it ends in `/i`. Any text around the digits is kept.
 */
export function formatNumber(value: Foreign, pattern: string, settings: Options): string {
  const number: number = Numbers.from(value, NaN)
  if (isNaN(number)) return ''
  const isLocal = pattern.endsWith('/i')
  const locale = isLocal && isLegacy ? EUROPEAN : settings
  const text = isLocal ? pattern.slice(0, -2) : pattern
  const [comma, point] = isLocal ? [locale.thousandSeparator, locale.decimalSeparator] : [',', '.']
  const [, decimals = '', ...excess] = [...text]
    .filter(each => each === point || /[\d#]/.test(each))
    .join('')
    .split(point)
  if (excess.length) throw new Error(`The number format "${pattern}" has more than one decimal separator`)

  const optional = /#*$/.exec(decimals)![0].length
  const [whole, digits = ''] = Math.abs(number).toFixed(decimals.length).split('.')
  const fraction = digits.replace(new RegExp(`0{0,${optional}}$`), '')
  const grouped = text.includes(comma) ? whole.replace(/\B(?=(\d{3})+$)/g, locale.thousandSeparator) : whole
  const sign = number < 0 && /[1-9]/.test(whole + digits) ? '-' : ''
  return text.replace(/[\d,.#]+/, () => sign + grouped + (fraction ? locale.decimalSeparator + fraction : ''))
}
