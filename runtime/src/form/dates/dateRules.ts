// Which days may be chosen, and how typed dates are read. The date field and the calendar share these.
import { Dates } from '../../lang/Dates'
import type { Foreign } from '../../types'

export interface DayRules {
  format: string
  disabledDays: number[] | null
  /** Patterns for days, written in `format`. */
  disabledDates: Foreign
  disabledDaysText: string
  disabledDatesText: string
}

/** Why a day is disabled, or nothing if it isn't. */
export function whyDisabled(rules: DayRules, day: Date): string | undefined {
  if (rules.disabledDays?.includes(day.getDay())) return rules.disabledDaysText
  const text = Dates.format(day, rules.format)
  const matches = (rule: Foreign): boolean => (rule instanceof Date ? isSameDay(rule, day) : text.search(rule) >= 0)
  return [rules.disabledDates ?? []].flat().some(matches) ? rules.disabledDatesText : undefined
}

export function startOfDay(date: Date): Date {
  return Dates.clearTime(date, true)
}

export function isSameDay(first: Date | null | undefined, second: Date): boolean {
  return Boolean(first) && first!.toDateString() === second.toDateString()
}

/** Reads `text` with the first of the formats that fits. `alternatives` is a list joined by `|`. */
export function parseAny(
  format: string,
  alternatives: string | null,
  parse: (format: string) => Date | null,
): Date | null {
  for (const each of [format, ...(alternatives?.split('|') ?? [])]) {
    const date = parse(each)
    if (date) return date
  }
  return null
}
