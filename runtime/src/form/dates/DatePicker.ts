import { callback } from '../../class/callback'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { Box } from '../../components/Box'
import type { DomEvent } from '../../dom/DomEvent'
import { Dates } from '../../lang/Dates'
import type { Foreign } from '../../types'
import { DatePickerView } from './DatePickerView'
import { startOfDay, whyDisabled } from './dateRules'

const config = {
  minDate: null as Date | null,
  maxDate: null as Date | null,
  disabledDays: null as number[] | null,
  disabledDates: null as Foreign,
}

const values = {
  format: 'm/d/Y',
  startDay: undefined as number | undefined,
  showToday: true,
  hideOnSelect: false,
  handler: undefined as Foreign,
  scope: undefined as Foreign,
  pickerField: null as Foreign,
  monthNames: null as string[] | null,
  dayNames: null as string[] | null,
  monthYearFormat: 'F Y',
  longDayFormat: 'F d, Y',
  todayText: 'Today',
  todayTip: '{0} (Spacebar)',
  okText: 'OK',
  cancelText: 'Cancel',
  nextText: 'Next Month (Control+Right)',
  prevText: 'Previous Month (Control+Left)',
  monthYearText: 'Choose a month (Control+Up/Down to move years)',
  minText: 'This date is before the minimum date',
  maxText: 'This date is after the maximum date',
  disabledDaysText: 'Disabled',
  disabledDatesText: 'Disabled',
}

type Values = typeof values

export interface DatePicker extends Values, Configured<typeof config> {}

/** A month of days to choose from. */
export class DatePicker extends Box {
  static {
    builtin(this, 'Ext.picker.Date', {
      alternateClassName: ['Ext.DatePicker', 'Ext.panel.Date'],
      xtype: ['datepicker', 'datepanel'],
      config,
      values: { ...values, $view: DatePickerView, baseCls: 'x-datepicker', value: null, defaultBindProperty: 'value' },
      moot: ['disableAnim'],
    })
  }

  declare value: Date
  /** The day that the keys move from, whose month is shown. */
  declare activeDate: Date
  declare isChoosingMonth?: boolean

  initComponent(): void {
    super.initComponent()
    this.activeDate = this.value = startOfDay(this.value ?? new Date())
  }

  getValue(): Date {
    return this.value
  }

  setValue(value: Date | null): this {
    this.value = startOfDay(value ?? new Date())
    return this.showDate(this.value)
  }

  getActive(): Date {
    return this.activeDate
  }

  getDayInitial(name: string): string {
    return name.slice(0, 1)
  }

  showDate(date: Date): this {
    this.activeDate = date
    this.isChoosingMonth = false
    this.redraw()
    return this
  }

  showPrevMonth(): this {
    return this.showDate(Dates.add(this.activeDate, Dates.MONTH, -1))
  }

  showNextMonth(): this {
    return this.showDate(Dates.add(this.activeDate, Dates.MONTH, 1))
  }

  showPrevYear(): this {
    return this.showDate(Dates.add(this.activeDate, Dates.YEAR, -1))
  }

  showNextYear(): this {
    return this.showDate(Dates.add(this.activeDate, Dates.YEAR, 1))
  }

  showMonthPicker(): this {
    this.isChoosingMonth = true
    this.redraw()
    return this
  }

  hideMonthPicker(): this {
    return this.showDate(this.activeDate)
  }

  /** Why a day can't be chosen, or nothing if it can. */
  refusalOf(day: Date): string | undefined {
    if (this.minDate && day < startOfDay(this.minDate)) return this.minText
    if (this.maxDate && day > startOfDay(this.maxDate)) return this.maxText
    return whyDisabled(this, day)
  }

  selectDay(day: Date): void {
    if (this.disabled || this.refusalOf(day) !== undefined) return
    this.setValue(day)
    this.publishState('value', this.value)
    this.fireEvent('select', this, this.value)
    callback(this.handler, this.scope, [this, this.value], 0, this)
    this.onSelect()
  }

  onSelect(): void {
    if (this.hideOnSelect) this.hide()
  }

  selectToday(): this {
    this.selectDay(startOfDay(new Date()))
    return this
  }

  /** Acts on a key, and says whether it was one of the calendar's. */
  onCalendarKey(event: DomEvent): boolean {
    const key = event.getKey()
    const [near, far] = event.ctrlKey ? [Dates.MONTH, Dates.YEAR] : [Dates.DAY, Dates.DAY]
    const week = event.ctrlKey ? -1 : 7
    const moves: Record<number, [string, number]> = {
      [event.LEFT]: [near, -1],
      [event.RIGHT]: [near, 1],
      [event.UP]: [far, -week],
      [event.DOWN]: [far, week],
      [event.PAGE_UP]: [Dates.MONTH, -1],
      [event.PAGE_DOWN]: [Dates.MONTH, 1],
    }
    if (moves[key]) this.showDate(step(this.activeDate, ...moves[key]))
    else if (key === event.ENTER) this.selectDay(this.activeDate)
    else if (key === event.SPACE && this.showToday) this.selectToday()
    else return false
    return true
  }
}

/** Counts days on the calendar, since some are not 24 hours long. */
function step(date: Date, unit: string, amount: number): Date {
  if (unit !== Dates.DAY) return Dates.add(date, unit, amount)
  return new Date(date.getFullYear(), date.getMonth(), date.getDate() + amount)
}
