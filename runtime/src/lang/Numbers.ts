import type { Foreign, Options } from '../types'

/** The multiple of `step` that is nearest to `value`. A tie goes up for positive values and toward zero below. */
function nearestStep(value: number, step: number): number {
  const rest = value % step
  if (rest * 2 >= step) return value - rest + step
  return rest * 2 < -step ? value - rest - step : value - rest
}

const Clip = {
  DEFAULT: { count: false, inclusive: false, wrap: true },
  COUNT: { count: true, inclusive: false, wrap: true },
  INCLUSIVE: { count: false, inclusive: true, wrap: true },
  NOWRAP: { count: false, inclusive: false, wrap: false },
}

export const Numbers = {
  MIN_SAFE_INTEGER: Number.MIN_SAFE_INTEGER,
  MAX_SAFE_INTEGER: Number.MAX_SAFE_INTEGER,
  Clip,
  isFinite: Number.isFinite,
  isInteger: Number.isInteger,
  log10: Math.log10,
  sign: Math.sign,
  toFixed: (value: number, precision?: number): string => value.toFixed(precision),
  correctFloat: (value: number): number => parseFloat(value.toPrecision(14)),
  isEqual: (first: number, second: number, epsilon: number): boolean => Math.abs(first - second) < epsilon,
  randomInt: (from: number, to: number): number => Math.floor(Math.random() * (to - from + 1) + from),
  roundToNearest: (value: number, interval?: number): number => (interval || 1) * Math.round(value / (interval || 1)),

  /** A bound that is null, undefined or NaN does not apply. */
  constrain(value: Foreign, min?: Foreign, max?: Foreign): number {
    const number = parseFloat(value)
    if (min !== null && number < min) return min
    return max !== null && number > max ? max : number
  },

  from(value: Foreign, fallback?: Foreign): Foreign {
    const number = isFinite(value) ? parseFloat(value) : value
    return isNaN(number) ? fallback : number
  },

  parseFloat(value: Foreign): number | null {
    const number = parseFloat(value)
    return isNaN(number) ? null : number
  },

  snap(value: Foreign, step?: number, min?: Foreign, max?: Foreign): number {
    if (value === undefined || value < min) return min || 0
    return Numbers.constrain(step ? nearestStep(value, step) : value, min, max)
  },

  /** Like `snap`, with the steps counted from `min`. `max` snaps too. */
  snapInRange(value: Foreign, step?: number, min?: Foreign, max?: Foreign): number {
    const base = min || 0
    if (value === undefined || value < base) return base
    const snap = (given: number) => (step ? base + nearestStep(given - base, step) : given)
    return snap(value) > max ? snap(max) : snap(value)
  },

  /** Reads `[begin, end]` as `Array.prototype.slice` does, or as `options` says. */
  clipIndices(length: number, indices?: Foreign[] | null, given?: Options | null): number[] {
    const options = given ?? Clip.DEFAULT
    const range = indices ?? []
    const clip = (index: number, inclusive?: boolean) => {
      const from = index < 0 && options.wrap !== false ? length + index : index
      return Math.min(length, Math.max(0, from + (inclusive ? 1 : 0)))
    }
    const begin = clip(range[0] ?? 0)
    const end =
      range[1] == null ? length : options.count ? Math.min(length, begin + range[1]) : clip(range[1], options.inclusive)
    return Object.assign(range, [begin, Math.max(begin, end)])
  },
}
