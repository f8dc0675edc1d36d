import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { ComponentMixin } from './ComponentMixin'

/** What makes a component a member of a form: a value with change, dirty and validity tracking. */
export class FieldMixin extends ComponentMixin {
  static {
    builtin(this, 'Ext.form.field.Field', {
      values: {
        mixinId: 'field',
        isFormField: true,
        value: undefined,
        name: undefined,
        originalValue: undefined,
        submitValue: true,
        excludeForm: false,
        validateOnChange: true,
        valuePublishEvent: 'change',
        suspendCheckChange: 0,
        validation: null,
        validationField: null,
      },
    })
  }

  declare isFormField: boolean
  declare value: Foreign
  declare name: string
  declare initialValue: Foreign
  declare originalValue: Foreign
  declare lastValue: Foreign
  declare submitValue: boolean
  declare validateOnChange: boolean
  declare valuePublishEvent: string | string[]
  declare suspendCheckChange: number
  declare wasValid?: boolean
  declare wasDirty?: boolean
  /** `true`, or a message that a binding has supplied. */
  declare validation: Foreign
  /** The model field whose validators apply, when the value is bound to a record. */
  declare validationField: Foreign
  declare $validationRecord: Foreign

  initField(): void {
    this.initValue()
    for (const event of toList(this.valuePublishEvent)) this.on(event, () => this.publishValue())
  }

  initValue(): void {
    this.suspendCheckChange += 1
    if (this.value !== undefined) this.setValue(this.transformOriginalValue(this.value))
    this.suspendCheckChange -= 1
    this.initialValue = this.originalValue = this.lastValue = this.getValue()
  }

  transformOriginalValue(value: Foreign): Foreign {
    return value
  }

  /** An invalid entry stays out of the ViewModel. */
  publishValue(): void {
    if (isModern || (this.rendered && !this.getErrors().length)) this.publishState('value', this.getValue())
  }

  getName(): string {
    return this.name
  }

  getFieldIdentifier(): string {
    return this.name
  }

  getValue(..._args: Foreign[]): Foreign {
    return this.value
  }

  setValue(value?: Foreign, ..._rest: Foreign[]): Foreign {
    this.value = value
    this.checkChange()
    return this
  }

  isEqual(first: Foreign, second: Foreign): boolean {
    return String(first) === String(second)
  }

  isEqualAsString(first: Foreign, second: Foreign): boolean {
    return String(first ?? '') === String(second ?? '')
  }

  didValueChange(value: Foreign, old: Foreign): boolean {
    return !this.isEqual(value, old)
  }

  getSubmitData(..._args: Foreign[]): Options | null {
    return this.disabled || !this.submitValue ? null : { [this.getName()]: String(this.getValue()) }
  }

  getModelData(_includeEmptyText?: boolean, isSubmitting?: boolean): Options | null {
    if (this.disabled || (isSubmitting && !this.submitValue)) return null
    return { [this.getFieldIdentifier()]: this.getValue() }
  }

  beforeReset(): void {}

  reset(): Foreign {
    this.beforeReset()
    this.setValue(this.originalValue)
    this.clearInvalid()
    this.wasValid = undefined
    return this
  }

  resetOriginalValue(): void {
    this.originalValue = this.getValue()
    this.checkDirty()
  }

  checkChange(): void {
    if (this.suspendCheckChange || this.destroyed || this.destroying) return
    const value = this.getValue()
    const old = this.lastValue
    if (!this.didValueChange(value, old)) return
    this.lastValue = value
    this.announceChange(value, old)
    if (!this.destroyed) this.onChange(value, old)
  }

  /** Before Ext 4, `change` fires only when the user leaves the field. */
  announceChange(value: Foreign, old: Foreign): void {
    if (!isLegacy) this.fireEvent('change', this, value, old)
  }

  onChange(_value: Foreign, _old: Foreign): void {
    if (isLegacy) return
    if (this.validateOnChange) this.validate()
    this.checkDirty()
  }

  /** Fires at most one `change` for all that `run` does. */
  batchChanges(run: () => void): void {
    this.suspendCheckChange += 1
    try {
      run()
    } finally {
      this.suspendCheckChange -= 1
    }
    this.checkChange()
  }

  isDirty(): boolean {
    return !this.disabled && !this.isEqual(this.getValue(), this.originalValue)
  }

  checkDirty(): void {
    const isDirty = this.isDirty()
    if (isDirty === this.wasDirty) return
    this.wasDirty = isDirty
    this.fireEvent('dirtychange', this, isDirty)
    this.onDirtyChange(isDirty)
  }

  onDirtyChange(_isDirty: boolean): void {}

  getValidation(): Foreign {
    return this.validation
  }

  setValidation(validation: Foreign): void {
    this.validation = validation
    if (this.rendered) this.validate()
  }

  getValidationField(): Foreign {
    return this.validationField
  }

  setValidationField(field: Foreign, record?: Foreign): void {
    this.validationField = field
    this.$validationRecord = record
  }

  getErrors(value?: Foreign): string[] {
    const byModel = this.validationField?.validate(value, null, null, this.$validationRecord)
    return [byModel, this.validation].filter(result => result && result !== true)
  }

  isValid(..._args: Foreign[]): boolean {
    return this.disabled || !toList(this.getErrors()).length
  }

  validate(): boolean {
    return this.checkValidityChange(this.isValid())
  }

  checkValidityChange(isValid: boolean): boolean {
    if (isValid !== this.wasValid) {
      this.wasValid = isValid
      this.fireEvent('validitychange', this, isValid)
    }
    return isValid
  }

  markInvalid(_errors?: Foreign): void {}

  clearInvalid(): void {}

  isFileUpload(): boolean {
    return false
  }

  extractFileInput(): HTMLInputElement | null {
    return null
  }
}
