import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { defineComputed, nodeOf } from '../../components/elements'
import { Box } from '../../components/Box'
import { getElement } from '../../dom/DomElement'
import type { DomEvent } from '../../dom/DomEvent'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { FieldMixin } from './FieldMixin'
import { FormFieldView } from './FormFieldView'
import { isLabel, Labelable } from './Labelable'
import { legacyElementOf, wrapperOf } from './legacyElement'
import { runValidators } from './validators'

const config = {
  readOnly: false,
  inputType: 'text',
  inputCls: '',
  fieldStyle: undefined as Foreign,
  requiredMessage: 'This field is required',
  /** The modern toolkit's rules for a value. */
  validators: null as Foreign,
}

const values = {
  $view: FormFieldView as Foreign,
  isField: true,
  focusable: true,
  hasFocus: false,
  defaultBindProperty: 'value',
  twoWayBindable: ['value'],
  publishes: ['value'],
  inputId: '',
  inputAttrTpl: undefined as Foreign,
  autoCreate: undefined as Foreign,
  defaultAutoCreate: undefined as Foreign,
  fieldClass: '',
  focusClass: '',
  invalidClass: '',
  /** The attributes of the input, in Touch. */
  component: undefined as Options | undefined,
  dirty: false,
  fieldCls: '',
  dirtyCls: '',
  readOnlyCls: '',
  invalidText: 'The value in this field is invalid',
  checkChangeBuffer: 50,
  validateOnBlur: true,
  validateOnFocusLeave: false,
  validationEvent: 'keyup' as string | false,
  validationDelay: 250,
}

type Values = Omit<typeof values, '$view' | 'defaultBindProperty' | 'twoWayBindable' | 'publishes'>

export interface FormField extends FieldMixin, Labelable, Values, Configured<typeof config> {}

/**
 * A labelled field around one input.
 *
 * In the classic toolkit the input's text is the truth, and the value is read from it. In the modern toolkit the value
 * is the truth, and passes through `applyValue` and `updateValue`.
 */
export class FormField extends Box {
  static {
    builtin(this, 'Ext.form.field.Base', {
      alternateClassName: ['Ext.form.Field', 'Ext.form.BaseField', 'Ext.field.Field', 'Ext.field.Input'],
      xtype: ['field', 'inputfield'],
      mixins: { field: FieldMixin, labelable: Labelable },
      config,
      values,
      moot: ['checkChangeEvents', 'formatText', 'msgFx', 'alignErrorIcon', 'getResizeEl'],
    })
    defineComputed(this.prototype, 'inputEl', self => (self.$input ? getElement(self.$input) : undefined))
    defineComputed(this.prototype, 'wrap', wrapperOf)
    if (isLegacy) defineComputed(this.prototype, 'el', legacyElementOf)
    defineComputed(this.prototype, 'inputElement', self => self.inputEl)
  }

  declare inputEl: Foreign
  declare inputElement: Foreign
  declare rawValue: Foreign
  /** The value when the field got the focus. */
  declare startValue: Foreign
  declare $input?: HTMLInputElement | null
  /** Set while the value follows the user's typing, so that the text is left as typed. */
  declare $typing?: boolean
  declare $pendingCheck?: ReturnType<typeof setTimeout>

  construct(given?: Options): void {
    // A subclass reads `fieldLabel` before it calls its parent.
    super.construct(isLabel(given?.label) ? { ...given, fieldLabel: given!.label } : given)
  }

  initComponent(): void {
    super.initComponent()
    this.initLabelable()
    if (isModern && this.component?.type) this.inputType = this.component.type
    if (!isLegacy && !isModern) this.name ||= this.getInputId()
    if (isModern && this.value === undefined) this.value = null
    this.initField()
  }

  initialize(): void {
    super.initialize()
    this.originalValue = this.lastValue = this.getValue()
  }

  initValue(): void {
    if (!isModern) return FieldMixin.prototype.initValue.call(this)
    const given = this.value
    this.value = null
    if (given !== null) this.setValue(given)
  }

  /** Ext 3 makes a field of an input that the page already has. */
  applyToMarkup(target: Foreign): void {
    const node = nodeOf(target) as HTMLInputElement | null
    if (!node?.matches('input, textarea')) return super.applyToMarkup(target)
    this.name ||= node.name
    this.inputId ||= node.id
    if (node.value) this.setValue(node.value)
    this.render(node.parentElement, node)
    node.remove()
  }

  beforeRender(): void {
    super.beforeRender()
    if (isLegacy) defineComputed(this, 'label', self => self.labelEl)
  }

  afterRender(): void {
    super.afterRender()
    if (isLegacy) this.originalValue = this.getValue()
  }

  getInputId(): string {
    return this.inputId || `${this.id}-inputEl`
  }

  /** The `name` of the visible input. */
  inputName(): string | undefined {
    return this.name || (isLegacy ? this.id : undefined)
  }

  getName(): string {
    return isLegacy ? this.inputName()! : this.name
  }

  setName(name: string): this {
    this.name = name
    this.redraw()
    return this
  }

  getFocusEl(): Foreign {
    return this.inputEl
  }

  getRawValue(): Foreign {
    // Applications and browser extensions write to the input directly.
    if (this.$input) this.rawValue = this.$input.value
    return this.rawValue ?? ''
  }

  setRawValue(given: Foreign): Foreign {
    const raw = (this.rawValue = this.transformRawValue(given) ?? '')
    if (this.$input && this.$input.value !== String(raw)) this.$input.value = raw
    this.redraw()
    return raw
  }

  transformRawValue(raw: Foreign): Foreign {
    return raw
  }

  processRawValue(raw: Foreign): Foreign {
    return raw
  }

  /** Ext 3's name for `processRawValue`. */
  processValue(raw: Foreign): Foreign {
    return this.processRawValue(raw)
  }

  valueToRaw(value: Foreign): Foreign {
    return String(value ?? '')
  }

  rawToValue(raw: Foreign): Foreign {
    return raw
  }

  getValue(..._args: Foreign[]): Foreign {
    if (!isModern) this.value = this.rawToValue(this.processRawValue(this.getRawValue()))
    return this.value
  }

  setValue(given?: Foreign, ..._rest: Foreign[]): Foreign {
    if (isModern) {
      const old = this.value
      const value = this.applyValue(given, old)
      if (value === undefined || value === old) return this
      this.value = value
      this.updateValue(value, old)
      return this
    }
    this.setRawValue(this.valueToRaw(given))
    FieldMixin.prototype.setValue.call(this, given)
    if (isLegacy && this.rendered) this.validate()
    return this
  }

  applyValue(value: Foreign, _old?: Foreign): Foreign {
    return value ?? null
  }

  updateValue(value: Foreign, _old?: Foreign): void {
    if (!this.$typing) this.setRawValue(this.valueToRaw(value))
    if (!this.isConfiguring) this.checkChange()
  }

  getSubmitValue(): Foreign {
    return this.processRawValue(this.getRawValue())
  }

  getSubmitData(..._args: Foreign[]): Options | null {
    if (this.disabled || !this.submitValue || this.isFileUpload()) return null
    const value = this.getSubmitValue()
    return value === null ? null : { [this.getName()]: value }
  }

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
    const isValid = this.validateValue(this.processRawValue(this.getRawValue()))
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

  updateReadOnly(readOnly: boolean): void {
    this.fireEvent('writeablechange', this, readOnly)
  }

  onDisable(): void {
    super.onDisable()
    if (!this.hasActiveError()) return
    this.clearInvalid()
    this.checkValidityChange(true)
  }

  onEnable(): void {
    super.onEnable()
    if (this.wasValid !== undefined && this.rendered && !isLegacy) this.validate()
  }

  onDirtyChange(isDirty: boolean): void {
    this.dirty = isDirty
    if (this.dirtyCls) this.redraw()
  }

  /** The user has changed the input's text. */
  onFieldMutation(_event?: DomEvent): void {
    const raw = this.getRawValue()
    this.redraw()
    clearTimeout(this.$pendingCheck)
    if (isModern) {
      this.$typing = true
      this.setValue(this.rawToValue(this.processRawValue(raw)))
      this.$typing = false
    } else if (!isLegacy) this.$pendingCheck = setTimeout(() => this.checkChange(), this.checkChangeBuffer)
    else if (this.validationEvent === 'keyup')
      this.$pendingCheck = setTimeout(() => this.validate(), this.validationDelay)
  }

  onKeyDown(event: DomEvent): void {
    this.fireKey(event)
  }

  onKeyPress(_event: DomEvent): void {}

  onKeyUp(_event: DomEvent): void {}

  fireKey(event: DomEvent): void {
    if (event.isSpecialKey()) this.fireEvent('specialkey', this, event)
  }

  onFocusEnter(info: Foreign): void {
    super.onFocusEnter(info)
    this.onFocus(info.event)
  }

  onFocusLeave(info: Foreign): void {
    this.onBlur(info.event)
    super.onFocusLeave(info)
  }

  onFocus(event?: Foreign): void {
    this.hasFocus = true
    if (this.focusClass) this.redraw()
    this.startValue = this.getValue()
    this.fireEvent('focus', this, ...(isLegacy ? [] : [event]))
  }

  /** Settles what the user has typed, such as by rounding it. */
  completeEdit(): void {}

  beforeBlur(_event?: Foreign): void {}

  onBlur(event?: Foreign): void {
    this.hasFocus = false
    if (this.focusClass) this.redraw()
    this.beforeBlur(event)
    this.completeEdit()
    if (this.destroyed) return
    if ((this.validateOnBlur && this.validationEvent !== false) || this.validateOnFocusLeave) this.validate()
    if (isLegacy && String(this.getValue()) !== String(this.startValue)) {
      this.fireEvent('change', this, this.getValue(), this.startValue)
    }
    this.fireEvent('blur', this, ...(isLegacy ? [] : [event]))
  }

  doDestroy(): void {
    clearTimeout(this.$pendingCheck)
    super.doDestroy()
  }
}
