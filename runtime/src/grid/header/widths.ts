import { Arrays } from '../../lang/Arrays'

/** What sizing needs to know of a column. */
export interface Sized {
  width?: number | string | null
  flex?: number | string | null
  minWidth?: number | string | null
  maxWidth?: number | string | null
  resizable?: unknown
}

const DEFAULT_WIDTH = 100
export const MIN_WIDTH = 40

function toPixels(length: Sized['width'], available: number): number | undefined {
  const amount = parseFloat(String(length))
  if (Number.isNaN(amount)) return undefined
  return String(length).endsWith('%') ? (amount * available) / 100 : amount
}

/** The columns' widths in pixels. Flexible ones share what the others leave of `available`, within their limits. */
export function columnWidths(columns: Sized[], available: number, forceFit = false): number[] {
  const natural = columns.map(({ width }) => toPixels(width, available) ?? DEFAULT_WIDTH)
  const shareOf = ({ flex, resizable }: Sized, n: number): number => {
    if (forceFit) return resizable === false ? 0 : Number(flex) * DEFAULT_WIDTH || natural[n]
    return Number(flex) || 0
  }
  const shares = columns.map(shareOf)
  const limit = (width: number, n: number): number => {
    const least = toPixels(columns[n].minWidth, available) ?? (shares[n] ? MIN_WIDTH : 0)
    return Math.max(least, Math.min(width, toPixels(columns[n].maxWidth, available) ?? Infinity))
  }

  const widths = natural.map((width, n) => (shares[n] ? 0 : limit(width, n)))
  let open = shares.flatMap((share, n) => (share ? n : []))
  while (open.length) {
    const unit = (available - Arrays.sum(widths)) / Arrays.sum(open.map(n => shares[n]))
    const excess = (n: number): number => limit(unit * shares[n], n) - unit * shares[n]
    // As in CSS flex layout, the columns whose limits push in the prevailing direction are settled first.
    const direction = Math.sign(Arrays.sum(open.map(excess)))
    const settled = direction ? open.filter(n => Math.sign(excess(n)) === direction) : open
    for (const n of settled) widths[n] = limit(unit * shares[n], n)
    open = open.filter(n => !settled.includes(n))
  }
  return widths
}
