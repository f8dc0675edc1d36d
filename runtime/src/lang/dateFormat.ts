// Writes dates in the format letters that Ext took from PHP.
import { Dates } from './Dates'

const pad = (value: number, size = 2) => String(value).padStart(size, '0')
const clockHour = (date: Date) => date.getHours() % 12 || 12

/** An ISO 8601 week belongs to the year of its Thursday. */
export function thursdayOf(date: Date): Date {
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + 4 - (date.getDay() || 7))
}

const LETTERS: Record<string, (date: Date) => string | number> = {
  d: date => pad(date.getDate()),
  D: date => Dates.getShortDayName(date.getDay()),
  j: date => date.getDate(),
  l: date => Dates.dayNames[date.getDay()],
  N: date => date.getDay() || 7,
  S: date => Dates.getSuffix(date),
  w: date => date.getDay(),
  z: date => Dates.getDayOfYear(date),
  W: date => pad(Dates.getWeekOfYear(date)),
  F: date => Dates.monthNames[date.getMonth()],
  m: date => pad(date.getMonth() + 1),
  M: date => Dates.getShortMonthName(date.getMonth()),
  n: date => date.getMonth() + 1,
  t: date => Dates.getDaysInMonth(date),
  L: date => Number(Dates.isLeapYear(date)),
  o: date => thursdayOf(date).getFullYear(),
  Y: date => pad(date.getFullYear(), 4),
  y: date => String(date.getFullYear()).slice(2, 4),
  a: date => (date.getHours() < 12 ? 'am' : 'pm'),
  A: date => (date.getHours() < 12 ? 'AM' : 'PM'),
  g: clockHour,
  G: date => date.getHours(),
  h: date => pad(clockHour(date)),
  H: date => pad(date.getHours()),
  i: date => pad(date.getMinutes()),
  s: date => pad(date.getSeconds()),
  u: date => pad(date.getMilliseconds(), 3),
  O: date => Dates.getGMTOffset(date),
  P: date => Dates.getGMTOffset(date, true),
  T: date => Dates.getTimezone(date),
  Z: date => date.getTimezoneOffset() * -60,
  c: date => formatDate(date, 'Y-m-d\\TH:i:sP'),
  C: date => date.toISOString(),
  U: date => Math.round(date.getTime() / 1000),
}

export function formatDate(date: Date, format: string): string {
  return format.replace(
    /\\(.?)|[a-z]/gis,
    (letter, escaped?: string) => escaped ?? String(LETTERS[letter]?.(date) ?? letter),
  )
}
