// Reads dates in the format letters of dateFormat.ts.
import { Dates } from './Dates'
import { anyOf, escapeRegex } from './text'

/** The texts that a format's letters matched, by meaning. */
type Parts = Partial<Record<string, string>>

/** For each letter, the part that it gives and its pattern. Names are read late, as a locale may replace them. */
function letters(): Record<string, [string, string]> {
  return {
    d: ['day', '3[01]|[12]\\d|0[1-9]'],
    j: ['day', '3[01]|[12]\\d|[1-9]'],
    D: ['weekday', anyOf(Dates.dayNames.map((_, day) => Dates.getShortDayName(day)))],
    l: ['weekday', anyOf(Dates.dayNames)],
    N: ['weekday', '[1-7]'],
    w: ['weekday', '[0-6]'],
    S: ['suffix', 'st|nd|rd|th'],
    z: ['dayOfYear', '\\d{1,3}'],
    W: ['week', '\\d{2}'],
    F: ['monthName', anyOf(Dates.monthNames)],
    M: ['monthName', anyOf(Dates.monthNames.map((_, month) => Dates.getShortMonthName(month)))],
    m: ['month', '1[0-2]|0[1-9]'],
    n: ['month', '1[0-2]|[1-9]'],
    t: ['monthLength', '\\d{2}'],
    L: ['leap', '[01]'],
    o: ['year', '\\d{4}'],
    Y: ['year', '\\d{4}'],
    y: ['shortYear', '\\d{2}'],
    a: ['meridiem', 'am|pm'],
    A: ['meridiem', 'am|pm'],
    g: ['hour', '1[0-2]|\\d'],
    G: ['hour', '2[0-3]|1\\d|\\d'],
    h: ['hour', '1[0-2]|0[1-9]'],
    H: ['hour', '2[0-3]|[01]\\d'],
    i: ['minute', '[0-5]\\d'],
    s: ['second', '[0-5]\\d'],
    u: ['fraction', '\\d+'],
    O: ['offset', '[+-]\\d{4}'],
    P: ['offset', '[+-]\\d{2}:\\d{2}'],
    T: ['zone', '[A-Z]{1,5}'],
    Z: ['offsetSeconds', '[+-]?\\d{1,5}'],
    U: ['epoch', '-?\\d+'],
  }
}

/** ISO 8601, where each part may be left out together with all that follow it. */
const ISO_PARTS = ['year', 'month', 'day', 'hour', 'minute', 'second', 'fraction', 'offset']
const ISO_PATTERN =
  '(\\d{4})(?:-(1[0-2]|0[1-9])(?:-(3[01]|[12]\\d|0[1-9])' +
  '(?:[T ]?(2[0-3]|[01]\\d):([0-5]\\d)(?::([0-5]\\d))?(?:[.,](\\d+))?(Z|[-+]\\d{2}:?\\d{2})?)?)?)?'

const compiled = new Map<string, { pattern: RegExp; names: string[] }>()

function compile(format: string) {
  const table = letters()
  const names: string[] = []
  const source = format.replace(/\\(.?)|./gs, (letter, escaped?: string) => {
    if (letter === 'c' || letter === 'C') {
      names.push(...ISO_PARTS)
      return ISO_PATTERN
    }
    if (!table[letter]) return escapeRegex(escaped ?? letter)
    names.push(table[letter][0])
    return `(${table[letter][1]})`
  })
  return { pattern: new RegExp(`^${source}$`, 'i'), names }
}

export function parseDate(text: unknown, format: string, strict: boolean): Date | null {
  const key = /[DlFM]/.test(format) ? [format, Dates.monthNames, Dates.dayNames].join() : format
  if (!compiled.has(key)) compiled.set(key, compile(format))
  const { pattern, names } = compiled.get(key)!
  const match = pattern.exec(String(text))
  if (!match) return null
  const parts: Parts = Object.fromEntries(names.map((name, index) => [name, match[index + 1]]))
  if (parts.epoch) return new Date(Number(parts.epoch) * 1000)

  return assemble(parts, strict)
}

function assemble(parts: Parts, strict: boolean): Date | null {
  const { defaults } = Dates
  const today = new Date()
  const read = (name: string, fallback: number): number => Number(parts[name] ?? fallback)
  const century = read('shortYear', 0) > Dates.y2kYear ? 1900 : 2000
  const year = parts.shortYear ? century + read('shortYear', 0) : read('year', defaults.y ?? today.getFullYear())
  const month = parts.monthName
    ? Dates.getMonthNumber(parts.monthName) + 1
    : read('month', defaults.m ?? today.getMonth() + 1)
  // Today's day may not exist in the month that was given.
  const day = read('day', Math.min(defaults.d ?? today.getDate(), new Date(year, month, 0).getDate()))
  const given = read('hour', defaults.h ?? 0)
  const hour = parts.meridiem ? (given % 12) + (/pm/i.test(parts.meridiem) ? 12 : 0) : given
  const milli = parts.fraction ? Number(parts.fraction.padEnd(3, '0').slice(0, 3)) : (defaults.ms ?? 0)
  const time = [hour, read('minute', defaults.i ?? 0), read('second', defaults.s ?? 0), milli] as const

  const date = new Date(2000, 0, 1)
  if (parts.dayOfYear) {
    date.setFullYear(year, 0, read('dayOfYear', 0) + 1)
    if (strict && date.getFullYear() !== year) return null
  } else if (parts.week && !parts.day) {
    // The fourth of January is always in the first ISO week.
    const anchor = new Date(year, 0, 4)
    date.setFullYear(year, 0, 4 - ((anchor.getDay() + 6) % 7) + (read('week', 1) - 1) * 7)
  } else if (strict && !Dates.isValid(year, month, day, ...time)) return null
  else date.setFullYear(year, month - 1, day)

  const offset = offsetOf(parts)
  if (offset === undefined) date.setHours(...time)
  else date.setTime(+Dates.localToUtc(date) + ((hour * 60 + time[1]) * 60 + time[2] - offset) * 1000 + milli)
  return date
}

/** The zone's distance from UTC in seconds, if the text gave a possible one. */
function offsetOf({ offset, offsetSeconds }: Parts): number | undefined {
  if (offset?.toUpperCase() === 'Z') return 0
  const sign = offset?.startsWith('-') ? -60 : 60
  const seconds = offset ? sign * (Number(offset.slice(1, 3)) * 60 + Number(offset.slice(-2))) : Number(offsetSeconds)
  return seconds >= -43_200 && seconds <= 50_400 ? seconds : undefined
}
