import { dialect } from '../project'
import type { Callback, Foreign, Options } from '../types'
import { formatDate, thursdayOf } from './dateFormat'
import { parseDate } from './dateParse'
import { ordinalSuffix } from './text'

const MILLISECONDS: Options = { ms: 1, s: 1000, mi: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 }
const MONTHS = 'January February March April May June July August September October November December'.split(' ')
const twoDigits = (value: number) => String(Math.floor(Math.abs(value))).padStart(2, '0')
const withoutEscapes = (format: string) => format.replace(/\\./g, '')
const dayNumber = (date: Date) => Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) / MILLISECONDS.d

/** Stops at the end of a shorter month, rather than running into the next. */
function addMonths(date: Date, count: number): void {
  const day = date.getDate()
  date.setMonth(date.getMonth() + count, 1)
  date.setDate(Math.min(day, Dates.getDaysInMonth(date)))
}

/** The whole months or years from `start` to `end`. */
function calendarDiff(start: Date, end: Date, unit: string): number {
  const years = end.getFullYear() - start.getFullYear()
  const estimate = unit === 'y' ? years : years * 12 + end.getMonth() - start.getMonth()
  return Dates.add(start, unit, estimate) > end ? estimate - 1 : estimate
}

export const Dates = {
  MILLI: 'ms',
  SECOND: 's',
  MINUTE: 'mi',
  HOUR: 'h',
  DAY: 'd',
  MONTH: 'mo',
  YEAR: 'y',
  DAYS_IN_WEEK: 7,
  MONTHS_IN_YEAR: 12,
  MAX_DAYS_IN_MONTH: 31,
  SUNDAY: 0,
  MONDAY: 1,
  TUESDAY: 2,
  WEDNESDAY: 3,
  THURSDAY: 4,
  FRIDAY: 5,
  SATURDAY: 6,
  defaultFormat: 'm/d/Y',
  defaultTimeFormat: 'h:i A',
  firstDayOfWeek: 0,
  weekendDays: [0, 6],
  useStrict: false,
  /** Two-digit years above this one are read as 19xx. */
  y2kYear: 50,
  /** What `parse` takes for the parts that a format lacks, under the keys `y m d h i s ms`. */
  defaults: {} as Options,
  dayNames: 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' '),
  monthNames: [...MONTHS],
  monthNumbers: Object.fromEntries(
    MONTHS.flatMap((name, index) => [
      [name, index],
      [name.slice(0, 3), index],
    ]),
  ) as Options,

  /** Whole formats by name, each called with the date as `this`. */
  formatFunctions: {
    MS(this: Date) {
      return `\\/Date(${this.getTime()})\\/`
    },
    time(this: Date) {
      return String(this.getTime())
    },
    timestamp(this: Date) {
      return formatDate(this, 'U')
    },
  } as Record<string, Callback>,

  parseFunctions: {
    MS(text: string) {
      const match = /\\?\/Date\(([-+]?\d+)(?:[+-]\d{4})?\)\\?\//.exec(text || '')
      return match && new Date(Number(match[1]))
    },
    time: (text: string) => (isNaN(parseInt(text)) ? null : new Date(parseInt(text))),
    timestamp: (text: string) => (isNaN(parseInt(text)) ? null : new Date(parseInt(text) * 1000)),
  } as Record<string, Callback>,

  format(date: Foreign, format: string): string {
    if (!(date instanceof Date)) return ''
    return Object.hasOwn(Dates.formatFunctions, format)
      ? String(Dates.formatFunctions[format].call(date))
      : formatDate(date, format)
  },

  /** Gives null for text that does not fit. Unless `strict`, a day past the month's end rolls over. */
  parse(text: Foreign, format: string, strict?: boolean): Foreign {
    return Object.hasOwn(Dates.parseFunctions, format)
      ? Dates.parseFunctions[format](text, strict)
      : parseDate(text, format, strict ?? Dates.useStrict)
  },

  dateFormat: (date: Date, format: string): string => Dates.format(date, format),
  parseDate: (text: Foreign, format: string, strict?: boolean): Foreign => Dates.parse(text, format, strict),
  toString: (date: Date = new Date()): string => formatDate(date, 'Y-m-d\\TH:i:s'),
  now: (): number => Date.now(),
  clone: (date: Date): Date => new Date(date.getTime()),
  getElapsed: (first: Foreign, second?: Foreign): number => Math.abs(first - (second || Date.now())),
  isEqual: (first: Foreign, second: Foreign): boolean => (first && second ? +first === +second : !first && !second),
  between: (date: Date, start: Date, end: Date): boolean => start <= date && date <= end,
  getShortMonthName: (month: number): string => Dates.monthNames[month].slice(0, 3),
  getShortDayName: (day: number): string => Dates.dayNames[day].slice(0, 3),
  getMonthNumber: (name: string): number => Dates.monthNumbers[name[0].toUpperCase() + name.slice(1, 3).toLowerCase()],
  formatContainsHourInfo: (format: string): boolean => /[gGhHisucUOPZ]|MS/.test(withoutEscapes(format)),
  formatContainsDateInfo: (format: string): boolean => /[djzmnYycU]|MS/.test(withoutEscapes(format)),
  unescapeFormat: (format: string): string => format.replaceAll('\\', ''),
  isLeapYear: (date: Date): boolean => new Date(new Date(date).setMonth(1, 29)).getMonth() === 1,
  isWeekend: (date: Date): boolean => Dates.weekendDays.includes(date.getDay()),
  isDST: (date: Date): boolean => new Date(date.getFullYear(), 0, 1).getTimezoneOffset() !== date.getTimezoneOffset(),
  getDaysInMonth: (date: Date): number => new Date(new Date(date).setMonth(date.getMonth() + 1, 0)).getDate(),
  getFirstDateOfMonth: (date: Date): Date => new Date(date.getFullYear(), date.getMonth(), 1),
  getLastDateOfMonth: (date: Date): Date => new Date(date.getFullYear(), date.getMonth() + 1, 0),
  getFirstDayOfMonth: (date: Date): number => Dates.getFirstDateOfMonth(date).getDay(),
  getLastDayOfMonth: (date: Date): number => Dates.getLastDateOfMonth(date).getDay(),
  getSuffix: (date: Date): string => ordinalSuffix(date.getDate()),
  getDayOfYear: (date: Date): number => dayNumber(date) - dayNumber(new Date(date.getFullYear(), 0, 1)),
  localToUtc: (date: Date): Date => new Date(+date - date.getTimezoneOffset() * MILLISECONDS.mi),
  utc: (...parts: [number, number, ...number[]]): Date => new Date(Reflect.apply(Date.UTC, null, parts)),

  utcToLocal(date: Date): Date {
    return new Date(date.toISOString().slice(0, -1))
  },

  getWeekOfYear(date: Date): number {
    return Math.floor(Dates.getDayOfYear(thursdayOf(date)) / 7) + 1
  },

  /** The initials of the zone's name. */
  getTimezone(date: Date): string {
    const text = date.toString()
    const name = /\((.*)\)$/.exec(text)?.[1] ?? /([A-Z]{1,5})(?:[-+]\d{4})?(?: -?\d+)?$/.exec(text)?.[1] ?? ''
    return name.replace(/[^A-Z]/g, '')
  },

  getGMTOffset(date: Date, colon?: boolean): string {
    const offset = date.getTimezoneOffset()
    return (offset > 0 ? '-' : '+') + twoDigits(offset / 60) + (colon ? ':' : '') + twoDigits(offset % 60)
  },

  /** The month counts from one. */
  isValid(year: number, month: number, day: number, hour = 0, minute = 0, second = 0, milli = 0): boolean {
    const date = new Date(2000, 0, 1)
    date.setFullYear(year, month - 1, day)
    date.setHours(hour, minute, second, milli)
    const actual = [
      date.getFullYear(),
      date.getMonth() + 1,
      date.getDate(),
      date.getHours(),
      date.getMinutes(),
      date.getSeconds(),
    ]
    return [year, month, day, hour, minute, second].every((part, index) => part === actual[index])
  },

  clearTime(date: Date, copy?: boolean): Date {
    const target = copy ? Dates.clone(date) : date
    target.setHours(0, 0, 0, 0)
    return target
  },

  /** Months and years follow the calendar. A fraction is added as elapsed time. */
  add(date: Date, interval: string, amount: Foreign): Date {
    const result = Dates.clone(date)
    if (!interval || !amount) return result
    const unit = interval.toLowerCase()
    const whole = Math.trunc(amount)
    if (unit === 'd' && dialect !== 'ext6') result.setDate(result.getDate() + whole)
    else if (unit === 'mo' || unit === 'y') addMonths(result, unit === 'y' ? whole * 12 : whole)
    else result.setTime(+result + whole * (MILLISECONDS[unit] ?? 0))
    const length = MILLISECONDS[unit] ?? MILLISECONDS.d * (unit === 'y' ? 365 : Dates.getDaysInMonth(result))
    return new Date(+result + (amount - whole) * length)
  },

  subtract: (date: Date, interval: string, amount: number): Date => Dates.add(date, interval, -amount),

  diff(start: Date, end: Date, unit: string): number {
    return unit in MILLISECONDS ? Math.floor((+end - +start) / MILLISECONDS[unit]) : calendarDiff(start, end, unit)
  },

  /** Rounds down to a multiple of `step` units, from seconds to months. */
  align(date: Date, unit: string, step: number): Date {
    const result = Dates.clone(date)
    const floor = (value: number) => value - (value % step)
    const rules: Record<string, () => unknown> = {
      s: () => result.setUTCSeconds(floor(date.getUTCSeconds()), 0),
      mi: () => result.setUTCMinutes(floor(date.getUTCMinutes()), 0, 0),
      h: () => result.setUTCHours(floor(date.getUTCHours()), 0, 0, 0),
      d: () => result.setUTCHours(step === 7 || step === 14 ? 24 * (1 - date.getUTCDay()) : 0, 0, 0, 0),
      mo: () => result.setTime(Date.UTC(date.getUTCFullYear(), date.getUTCMonth() - ((date.getUTCMonth() - 1) % step))),
    }
    rules[unit.toLowerCase()]?.()
    return result
  },
}
