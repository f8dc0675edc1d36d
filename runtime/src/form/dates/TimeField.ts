import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { Model } from '../../data/Model'
import { Store } from '../../data/Store'
import { isLegacy } from '../../edition'
import { Dates } from '../../lang/Dates'
import { Strings } from '../../lang/Strings'
import type { Foreign, Options } from '../../types'
import { ComboBox } from '../pickers/ComboBox'
import { parseAny } from './dateRules'

const config = { minValue: undefined as Foreign, maxValue: undefined as Foreign }

const values = {
  format: 'g:i A',
  altFormats: 'g:ia|g:iA|g:i a|g:i A|h:i|g:i|H:i|ga|ha|gA|h a|g a|g A|gi|hi|gia|hia|g|H|gi a|hi a|giA|hiA|gi A|hi A' as
    string | null,
  submitFormat: undefined as string | undefined,
  increment: 15,
  snapToIncrement: false,
  pickerMaxHeight: 300,
  minText: 'The time in this field must be equal to or after {0}',
  maxText: 'The time in this field must be equal to or before {0}',
}

const MINUTES_A_DAY = 24 * 60

type Values = typeof values

export interface TimeField extends Values, Configured<typeof config> {}

/** A combo box of the times of a day. Its value is a date on 1 January 2008, or before Ext 4 the text. */
export class TimeField extends ComboBox {
  static {
    builtin(this, 'Ext.form.field.Time', {
      alternateClassName: ['Ext.form.TimeField', 'Ext.form.Time', 'Ext.field.Time'],
      xtype: 'timefield',
      config,
      values: {
        ...values,
        invalidText: '{0} is not a valid time',
        triggerCls: 'x-form-time-trigger',
        queryMode: 'local',
        mode: 'local',
        triggerAction: 'all',
        displayField: 'disp',
        valueField: isLegacy ? undefined : 'date',
      },
    })
  }

  /** Whether the field fills its store. Ext 3 lets the application give it one. */
  declare $listsItself: boolean

  initComponent(): void {
    this.minValue = this.applyMinValue(this.minValue)
    this.maxValue = this.applyMaxValue(this.maxValue)
    this.$listsItself = !isLegacy || !this.store
    if (this.$listsItself) this.store = new Store({ autoDestroy: true, fields: ['disp', 'date'] })
    this.listConfig = { maxHeight: this.pickerMaxHeight, ...this.listConfig }
    super.initComponent()
  }

  applyMinValue(value: Foreign): Date | null {
    return this.parseDate(value)
  }

  applyMaxValue(value: Foreign): Date | null {
    return this.parseDate(value)
  }

  updateMinValue(): void {
    if (this.store.getDataSource().length) listTimes(this)
  }

  updateMaxValue(): void {
    this.updateMinValue()
  }

  /** The list is made when it is first needed, since most time fields are never opened. */
  doQuery(query?: string | null, forceAll?: boolean, rawQuery?: boolean): boolean {
    this.getStore()
    return super.doQuery(query, forceAll, rawQuery)
  }

  getStore(): Foreign {
    if (this.store?.isStore && !this.store.getDataSource().length) listTimes(this)
    return this.store
  }

  expand(): void {
    this.getStore()
    super.expand()
  }

  parseDate(value: Foreign): Date | null {
    if (!value) return null
    const parse = (format: string): Date | null => Dates.parse(`2008-01-01 ${value}`, `Y-m-d ${format}`)
    const time: Date | null = value instanceof Date ? value : parseAny(this.format, this.altFormats, parse)
    if (!time) return null
    const minutes = time.getHours() * 60 + time.getMinutes()
    return this.snapToIncrement
      ? timeAt(Math.round(minutes / this.increment) * this.increment)
      : timeAt(minutes, time.getSeconds())
  }

  formatDate(time: Foreign): Foreign {
    return time instanceof Date ? Dates.format(time, this.format) : time
  }

  /** Any time has a record, listed or not. */
  findRecord(field: string, value: Foreign): Foreign {
    if (!this.$listsItself) return super.findRecord(field, value)
    const time = this.parseDate(value)
    if (!time) return false
    const listed = this.store.getDataSource().items.find((record: Foreign) => +record.get('date') === +time)
    return listed ?? new Model(dataOf(this, time))
  }

  selectValues(values: Foreign[]): void {
    super.selectValues(values.filter(value => value?.isModel || this.parseDate(value)))
  }

  getValue(): Foreign {
    const time = this.isTextTyped() || isLegacy ? this.parseDate(this.getRawValue()) : this.value
    return isLegacy ? (this.formatDate(time) ?? '') : (time ?? null)
  }

  /** Text that is no time stays, to be marked as invalid. */
  assertValue(): void {
    const text = this.getRawValue()
    if (!text || this.forceSelection || this.parseDate(text)) super.assertValue()
  }

  getSubmitValue(): Foreign {
    if (isLegacy) return this.getRawValue()
    const time = this.getValue()
    return time ? Dates.format(time, this.submitFormat || this.format) : null
  }

  getErrors(given: Foreign = this.processRawValue(this.getRawValue())): string[] {
    const text = this.formatDate(given)
    const errors = super.getErrors(text)
    if (!text) return errors
    const { minValue, maxValue } = this
    const time = this.parseDate(text)
    if (!time)
      errors.push(Strings.format(this.invalidText, Strings.htmlEncode(text), Dates.unescapeFormat(this.format)))
    else if (minValue && time < minValue) errors.push(Strings.format(this.minText, this.formatDate(minValue)))
    else if (maxValue && time > maxValue) errors.push(Strings.format(this.maxText, this.formatDate(maxValue)))
    return errors
  }
}

function timeAt(minutes: number, seconds = 0): Date {
  return new Date(2008, 0, 1, 0, minutes, seconds)
}

function dataOf(field: TimeField, date: Date): Options {
  return { disp: field.formatDate(date), date }
}

function listTimes(field: TimeField): void {
  if (!field.$listsItself) return
  const { increment, minValue, maxValue } = field
  const times = Array.from({ length: Math.ceil(MINUTES_A_DAY / increment) }, (_, index) => timeAt(index * increment))
  const allowed = times.filter(time => time >= (minValue ?? time) && time <= (maxValue ?? time))
  // Records that a query hides would outlast `removeAll`.
  field.clearLocalFilter()
  field.lastQuery = undefined
  field.store.removeAll()
  field.store.add(allowed.map(time => new (field.store.getModel())(dataOf(field, time))))
}
