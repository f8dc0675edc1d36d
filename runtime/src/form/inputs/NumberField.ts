import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isLegacy, isModern } from '../../edition'
import { Numbers } from '../../lang/Numbers'
import { Strings } from '../../lang/Strings'
import type { Foreign, Options } from '../../types'
import { Format } from '../../util/Format'
import { SpinnerField } from './SpinnerField'

const config = {
  minValue: -Infinity,
  maxValue: Number.MAX_VALUE,
  stepValue: null as number | null,
  decimals: null as number | null,
}

const values = {
  step: 1,
  allowDecimals: true,
  allowNegative: true,
  allowExponential: !isLegacy,
  decimalPrecision: 2,
  decimalSeparator: null as string | null,
  submitLocaleSeparator: true,
  baseChars: '0123456789',
  autoStripChars: false,
  minText: 'The minimum value for this field is {0}',
  maxText: 'The maximum value for this field is {0}',
  nanText: '{0} is not a valid number',
  negativeText: 'The value cannot be negative',
}

type Values = typeof values

export interface NumberField extends Values, Configured<typeof config> {}

export class NumberField extends SpinnerField {
  static {
    builtin(this, 'Ext.form.field.Number', {
      alternateClassName: ['Ext.form.NumberField', 'Ext.form.Number', 'Ext.field.Number'],
      xtype: 'numberfield',
      config,
      values,
    })
  }

  initComponent(): void {
    this.decimalSeparator ??= Format.decimalSeparator ?? '.'
    this.minValue = this.applyMinValue(this.minValue)
    this.maxValue = this.applyMaxValue(this.maxValue)
    limitTyping(this)
    super.initComponent()
    this.toggleSpinners()
  }

  hasSpinButtons(): boolean {
    return !isLegacy && !isModern && super.hasSpinButtons()
  }

  applyMinValue(value: Foreign): number {
    return Numbers.parseFloat(value) ?? -Infinity
  }

  updateMinValue(): void {
    limitTyping(this)
    this.toggleSpinners()
  }

  updateMaxValue(): void {
    this.toggleSpinners()
  }

  applyMaxValue(value: Foreign): number {
    return Numbers.parseFloat(value) ?? Number.MAX_VALUE
  }

  parseValue(value: Foreign): Foreign {
    return Numbers.parseFloat(String(value).replace(this.decimalSeparator ?? '.', '.')) ?? (isLegacy ? '' : null)
  }

  fixPrecision(value: Foreign): Foreign {
    if (typeof value !== 'number') return value
    if (isLegacy && (!this.allowDecimals || this.decimalPrecision === -1)) return value
    const digits = isModern ? this.decimals : this.allowDecimals ? Math.max(this.decimalPrecision, 0) : 0
    return digits === null ? value : Number(value.toFixed(digits))
  }

  /** In Ext 4 and later, text that is no number is its own value. */
  rawToValue(raw: Foreign): Foreign {
    return this.fixPrecision(this.parseValue(raw)) ?? (raw || null)
  }

  valueToRaw(value: Foreign): Foreign {
    return String(this.fixPrecision(this.parseValue(value)) ?? '').replace('.', this.decimalSeparator ?? '.')
  }

  applyValue(given: Foreign): Foreign {
    const value = this.fixPrecision(this.parseValue(given))
    return value === null ? null : clamp(this, value)
  }

  getSubmitValue(): Foreign {
    const text = super.getSubmitValue()
    return this.submitLocaleSeparator ? text : text.replace(this.decimalSeparator, '.')
  }

  getErrors(given: Foreign = this.processRawValue(this.getRawValue())): string[] {
    const errors = super.getErrors(given)
    const text = String(given ?? '').replace(this.decimalSeparator!, '.')
    if (!text) return errors
    if (Number.isNaN(Number(text))) errors.push(Strings.format(this.nanText, Strings.htmlEncode(text)))
    const number = parseFloat(text)
    if (number < this.minValue) {
      errors.push(this.minValue === 0 && !isLegacy ? this.negativeText : Strings.format(this.minText, this.minValue))
    }
    if (number > this.maxValue) errors.push(Strings.format(this.maxText, this.maxValue))
    return errors
  }

  completeEdit(): void {
    const value = isModern ? this.getValue() : this.rawToValue(this.getRawValue())
    if (isModern) this.setRawValue(this.valueToRaw(value))
    else if (typeof value === 'number') this.setValue(value)
  }

  onChange(value: Foreign, old: Foreign): void {
    this.toggleSpinners()
    super.onChange(value, old)
  }

  toggleSpinners(): void {
    const value = this.getValue()
    this.setSpinUpEnabled(value === null || value < this.maxValue)
    this.setSpinDownEnabled(value === null || value > this.minValue)
  }

  onSpinUp(): void {
    this.setSpinValue(clamp(this, stepped(this, 1)))
  }

  onSpinDown(): void {
    this.setSpinValue(clamp(this, stepped(this, -1)))
  }

  setSpinValue(value: number): void {
    this.setValue(value)
  }
}

const stepperConfig = { cycle: false, defaultValue: 0 }

export interface StepperField extends Configured<typeof stepperConfig> {}

/** The modern toolkit's spinner: a number, by default in tenths, with minus and plus buttons. */
export class StepperField extends NumberField {
  static {
    builtin(this, 'Ext.field.Spinner', {
      toolkit: 'modern',
      alternateClassName: 'Ext.form.Spinner',
      xtype: 'spinnerfield',
      config: stepperConfig,
      values: { stepValue: 0.1, clearable: false },
      moot: ['groupButtons'],
    })
  }

  initValue(): void {
    this.value ??= this.defaultValue
    super.initValue()
  }

  applyValue(given: Foreign): Foreign {
    const value = super.applyValue(given) ?? this.defaultValue
    return this.decimals === null ? Math.round(value * 10) / 10 : value
  }

  standardTriggers(): Options {
    return {
      spindown: { type: 'spindown', handler: () => this.spinDown() },
      spinup: { type: 'spinup', handler: () => this.spinUp() },
    }
  }

  spinUp(): void {
    this.spin(true)
  }

  spinDown(): void {
    this.spin(false)
  }

  spin(isUp: boolean): void {
    if (this.disabled || this.readOnly) return
    const [near, far] = isUp ? [this.maxValue, this.minValue] : [this.minValue, this.maxValue]
    const isAtEnd = this.getValue() === near
    if (isAtEnd && !this.cycle) return
    this.setValue(isAtEnd ? far : stepped(this, isUp ? 1 : -1))
    const direction = isUp ? 'up' : 'down'
    this.fireEvent('spin', this, this.getValue(), direction)
    this.fireEvent(`spin${direction}`, this, this.getValue())
  }
}

function clamp({ minValue, maxValue }: NumberField, value: number): number {
  return Numbers.constrain(value, minValue, maxValue)
}

function stepped(field: NumberField, direction: number): number {
  return Numbers.correctFloat((Numbers.parseFloat(field.getValue()) ?? 0) + direction * (field.stepValue ?? field.step))
}

function limitTyping(field: NumberField): void {
  if (field.disableKeyFilter) return
  const allowed = [
    field.baseChars,
    field.allowDecimals && field.decimalSeparator,
    field.allowNegative && (isLegacy || field.minValue < 0) && '-',
    field.allowExponential && 'e+-',
  ]
  const characters = Strings.escapeRegex(allowed.filter(Boolean).join(''))
  field.maskRe = new RegExp(`[${characters}]`)
  if (field.autoStripChars) field.stripCharsRe = new RegExp(`[^${characters}]`, 'gi')
}
