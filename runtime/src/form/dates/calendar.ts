// What a date picker shows of its active month, for the web's view and the native one.
import { Dates } from '../../lang/Dates'
import type { DatePicker } from './DatePicker'

const WEEK = [0, 1, 2, 3, 4, 5, 6]

/** Six weeks hold any month, and keep the height the same for all. */
const WEEKS = [0, 1, 2, 3, 4, 5]

export interface Calendar {
  title: string
  /** The headings of the columns. */
  dayNames: string[]
  /** The rows, filled up with days of the months before and after. */
  weeks: Date[][]
}

export function calendarOf(picker: DatePicker): Calendar {
  const { activeDate, monthNames } = picker
  const [year, month] = [activeDate.getFullYear(), activeDate.getMonth()]
  const startDay = picker.startDay ?? Dates.firstDayOfWeek
  const leading = (Dates.getFirstDayOfMonth(activeDate) - startDay + 7) % 7
  return {
    title: monthNames ? `${monthNames[month]} ${year}` : Dates.format(activeDate, picker.monthYearFormat),
    dayNames: WEEK.map(day => (picker.dayNames ?? Dates.dayNames)[(startDay + day) % 7]),
    weeks: WEEKS.map(week => WEEK.map(day => new Date(year, month, 1 - leading + week * 7 + day))),
  }
}
