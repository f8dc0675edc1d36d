import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { DomEvent } from '../../dom/DomEvent'
import { isLegacy, isModern } from '../../edition'
import { Dates } from '../../lang/Dates'
import { Strings } from '../../lang/Strings'
import type { Foreign, Options } from '../../types'
import { PickerField } from '../pickers/PickerField'
import { DatePicker } from './DatePicker'
import { parseAny, startOfDay, whyDisabled } from './dateRules'

const config = {
  minValue: undefined as Foreign,
  maxValue: undefined as Foreign,
  minDate: null as Foreign,
  maxDate: null as Foreign,
  dateFormat: '',
  disabledDays: null as number[] | null,
  disabledDates: null as Foreign,
}

const values = {
  format: 'm/d/Y',
  altFormats: 'm/d/Y|n/j/Y|n/j/y|m/j/y|n/d/y|m/j/Y|n/d/Y|m-d-y|m-d-Y|m/d|m-d|md|mdy|mdY|d|Y-m-d|n-j|n/j' as
    string | null,
  submitFormat: undefined as string | undefined,
  useStrict: undefined as boolean | undefined,
  startDay: undefined as number | undefined,
  showToday: true,
  disabledDaysText: 'Disabled',
  disabledDatesText: 'Disabled',
  minText: 'The date in this field must be equal to or after {0}',
  maxText: 'The date in this field must be equal to or before {0}',
}

type Values = typeof values

export interface DateField extends Values, Configured<typeof config> {}

export class DateField extends PickerField {
  static {
    builtin(this, 'Ext.form.field.Date', {
      alternateClassName: ['Ext.form.DateField', 'Ext.form.Date', 'Ext.field.Date', 'Ext.field.DatePicker'],
      xtype: ['datefield', 'datepickerfield'],
      config,
      values: {
        ...values,
        invalidText: '{0} is not a valid date - it must be in the format {1}',
        triggerCls: 'x-form-date-trigger',
        matchFieldWidth: false,
        valuePublishEvent: ['change', 'blur'],
      },
    })
  }

  /** The date that the text was made from, which may hold a time that the format doesn't show. */
  declare $shownDate?: Date | null

  initComponent(): void {
    if (isModern) this.format = this.dateFormat || Dates.defaultFormat
    this.minValue = this.applyMinValue(this.minValue ?? this.minDate)
    this.maxValue = this.applyMaxValue(this.maxValue ?? this.maxDate)
    super.initComponent()
  }

  applyMinValue(value: Foreign): Date | null {
    return this.parseDate(value) || null
  }

  applyMaxValue(value: Foreign): Date | null {
    return this.parseDate(value) || null
  }

  configChanged(name: string, value: unknown): void {
    super.configChanged(name, value)
    if (this.expanded) limitPicker(this)
  }

  updateMinDate(date: Foreign): void {
    this.setMinValue(date)
  }

  updateMaxDate(date: Foreign): void {
    this.setMaxValue(date)
  }

  updateDateFormat(format: string): void {
    this.format = format
    this.setRawValue(this.valueToRaw(this.value))
  }

  /** Half a typed date is often a valid one too, such as `3` for the third of this month. */
  publishValue(): void {
    if (!this.hasFocus || this.expanded || isModern) super.publishValue()
  }

  safeParse(text: string, format: string): Date | null {
    const date = Dates.parse(text, format, this.useStrict)
    return date && (Dates.formatContainsHourInfo(format) ? date : startOfDay(date))
  }

  parseDate(value: Foreign): Foreign {
    if (!value || value instanceof Date) return value
    return parseAny(this.format, this.altFormats, format => this.safeParse(String(value), format))
  }

  formatDate(date: Foreign, format: string = this.format): Foreign {
    return date instanceof Date ? Dates.format(date, format) : date
  }

  getFormattedValue(format?: string): string {
    return this.formatDate(this.getValue(), format) ?? ''
  }

  valueToRaw(value: Foreign): Foreign {
    this.$shownDate = this.parseDate(value) || null
    return this.formatDate(this.$shownDate) ?? ''
  }

  /** In the classic toolkit, text that is no date is its own value. */
  rawToValue(raw: Foreign): Foreign {
    if (!isLegacy && this.$shownDate && raw === this.formatDate(this.$shownDate)) return this.$shownDate
    return this.parseDate(raw) || (isLegacy ? '' : isModern ? null : raw || null)
  }

  applyValue(given: Foreign, old: Foreign): Foreign {
    const date = given?.year ? new Date(given.year, given.month - 1, given.day) : this.parseDate(given) || null
    return this.isEqual(date, old) ? old : date
  }

  isEqual(first: Foreign, second: Foreign): boolean {
    return first instanceof Date && second instanceof Date ? +first === +second : super.isEqual(first, second)
  }

  getSubmitValue(): Foreign {
    if (isLegacy) return this.getRawValue()
    const value = this.getValue()
    return value instanceof Date ? Dates.format(value, this.submitFormat || this.format) : ''
  }

  getErrors(given: Foreign = this.processRawValue(this.getRawValue())): string[] {
    const text = this.formatDate(given)
    const errors = super.getErrors(text)
    if (!text) return errors
    const date: Date | null = this.parseDate(text)
    if (!date)
      return [...errors, Strings.format(this.invalidText, Strings.htmlEncode(text), Dates.unescapeFormat(this.format))]
    const { minValue, maxValue } = this
    if (minValue && date < startOfDay(minValue)) errors.push(Strings.format(this.minText, this.formatDate(minValue)))
    if (maxValue && startOfDay(date) > maxValue) errors.push(Strings.format(this.maxText, this.formatDate(maxValue)))
    const refusal = whyDisabled(this, date)
    return refusal === undefined ? errors : [...errors, refusal]
  }

  completeEdit(): void {
    const date = this.rawToValue(this.getRawValue())
    if (isModern) this.setRawValue(this.valueToRaw(this.value))
    else if (date instanceof Date) this.setValue(date)
  }

  createPicker(): Foreign {
    const { format, showToday, startDay, disabledDaysText, disabledDatesText } = this
    return new DatePicker({
      pickerField: this,
      floating: true,
      hidden: true,
      format,
      showToday,
      ...(startDay !== undefined && { startDay }),
      disabledDaysText,
      disabledDatesText,
      listeners: { select: (picker: DatePicker, date: Date) => this.onSelect(picker, date) },
    })
  }

  pickerInputProps(): Options {
    return {
      'aria-haspopup': 'grid',
      'aria-activedescendant': this.expanded ? `${this.picker.id}-active` : undefined,
    }
  }

  onExpand(): void {
    const value = this.getValue()
    limitPicker(this)
    this.picker.setValue(value instanceof Date ? value : new Date())
  }

  onPickerKey(event: DomEvent): boolean {
    return this.picker.onCalendarKey?.(event) ?? false
  }

  onFieldMutation(event?: DomEvent): void {
    this.collapse()
    super.onFieldMutation(event)
  }

  onSelect(_picker: Foreign, date: Date): void {
    this.setValue(date)
    this.fireEvent('select', this, date)
    this.collapse()
  }
}

/** Tells the calendar which days the field refuses, and in which words. */
function limitPicker(field: DateField): void {
  const { picker, minValue, maxValue, disabledDays, disabledDates } = field
  Object.assign(picker, {
    minDate: minValue,
    maxDate: maxValue,
    minText: Strings.format(field.minText, field.formatDate(minValue)),
    maxText: Strings.format(field.maxText, field.formatDate(maxValue)),
    disabledDays,
    disabledDates,
  }).redraw()
}
