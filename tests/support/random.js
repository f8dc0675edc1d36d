/** Random choices that are the same in every run with the same `seed`, so that a failure can be repeated. */
export function seeded(seed) {
  /** A whole number from 0 up to, but not including, `limit`. */
  const below = limit => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0
    // The low bits of this generator repeat quickly, so the number is scaled and not taken modulo `limit`.
    return Math.floor((seed / 2 ** 32) * limit)
  }
  return { below, pick: choices => choices[below(choices.length)] }
}
