import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { isLegacy, isModern } from '../../edition'
import type { Foreign } from '../../types'
import { FieldMixin } from './FieldMixin'
import { runValidators } from './validators'
import { ValuedField } from './ValuedField'

const config = {
  requiredMessage: 'This field is required',
  /** The modern toolkit's rules for a value. */
  validators: null as Foreign,
}

export interface ValidatedField extends Configured<typeof config> {}

/** The part of a field that checks its value, and is marked while that is invalid. */
export class ValidatedField extends ValuedField {
  static {
    builtin(this, 'Ext.form.field.ValidatedField', {
      config,
      values: { invalidText: 'The value in this field is invalid' },
    })
  }

  declare invalidText: string
  /** Whether the field showed an error when it was disabled. Only then does it show one when it is enabled. */
  declare $wasMarked?: boolean

  getErrors(value?: Foreign): string[] {
    const errors = FieldMixin.prototype.getErrors.call(this, value)
    if (!isModern) return errors
    const current = this.getValue()
    if (String(current ?? '') === '') return this.required ? [...errors, this.requiredMessage] : errors
    return [...errors, ...runValidators(this, current)]
  }

  isValid(preventMark?: boolean): boolean {
    if (this.disabled) return true
    const before = this.preventMark
    if (preventMark === true) this.preventMark = true
    const raw = this.getRawValue()
    const isValid = this.validateValue(isLegacy ? this.processValue(raw) : this.processRawValue(raw))
    if (preventMark === true) this.preventMark = before
    return isValid
  }

  validateValue(value: Foreign): boolean {
    const errors = toList(this.getErrors(value))
    if (!this.preventMark) {
      if (errors.length) this.markInvalid(isLegacy ? errors[0] : errors)
      else this.clearInvalid()
    }
    return !errors.length
  }

  markInvalid(errors?: Foreign): void {
    if (isLegacy && (!this.rendered || this.preventMark)) return
    this.setActiveErrors(errors ?? this.invalidText)
    if (isLegacy) this.fireEvent('invalid', this, errors ?? this.invalidText)
  }

  clearInvalid(): void {
    this.unsetActiveError()
    if (isLegacy && this.rendered && !this.preventMark) this.fireEvent('valid', this)
  }

  getError(): string[] | null {
    return this.activeErrors ?? null
  }

  setError(error: Foreign): void {
    if (error) this.markInvalid(error)
    else this.clearInvalid()
  }

  getErrorMessage(): string | null {
    return this.activeErrors?.join('<br>') ?? null
  }

  setErrorMessage(error: Foreign): void {
    this.setError(error)
  }

  onDisable(): void {
    super.onDisable()
    this.$wasMarked = this.hasActiveError()
    if (this.$wasMarked) this.clearInvalid()
    if (this.wasValid === false) this.checkValidityChange(true)
  }

  onEnable(): void {
    super.onEnable()
    const wasChecked = this.wasValid !== undefined && this.rendered && !isLegacy
    if (wasChecked) this.checkValidityChange(this.isValid(!this.$wasMarked))
  }
}
