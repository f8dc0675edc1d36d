import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { parseStyle } from '../../components/css'
import { defineComputed, nodeOf } from '../../components/elements'
import { getElement } from '../../dom/DomElement'
import type { DomEvent } from '../../dom/DomEvent'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { copyFileInput } from './fileInput'
import { FormFieldView } from './FormFieldView'
import { isLabel } from './Labelable'
import { legacyElementOf, wrapperOf } from './legacyElement'
import { ValidatedField } from './ValidatedField'

const config = {
  readOnly: false,
  inputType: 'text',
  inputCls: '',
  fieldStyle: undefined as Foreign,
}

const values = {
  $view: FormFieldView as Foreign,
  isField: true,
  focusable: true,
  hasFocus: false,
  defaultBindProperty: 'value',
  twoWayBindable: ['value'],
  publishes: ['value'],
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
  checkChangeBuffer: 50,
  validateOnBlur: true,
  validateOnFocusLeave: false,
  validationEvent: 'keyup' as string | false,
  validationDelay: 250,
}

type Values = Omit<typeof values, '$view' | 'defaultBindProperty' | 'twoWayBindable' | 'publishes'>

export interface FormField extends Values, Configured<typeof config> {}

/** A labelled field around one input. This part follows the user's focus and keys. */
export class FormField extends ValidatedField {
  static {
    builtin(this, 'Ext.form.field.Base', {
      alternateClassName: ['Ext.form.Field', 'Ext.form.BaseField', 'Ext.field.Field', 'Ext.field.Input'],
      xtype: ['field', 'inputfield'],
      config,
      values,
      moot: ['msgFx', 'alignErrorIcon', 'getResizeEl'],
    })
    defineComputed(this.prototype, 'inputEl', self => (self.$input ? getElement(self.$input) : undefined))
    defineComputed(this.prototype, 'wrap', wrapperOf)
    if (isLegacy) defineComputed(this.prototype, 'el', legacyElementOf)
    defineComputed(this.prototype, 'inputElement', self => self.inputEl)
  }

  declare inputEl: Foreign
  declare inputElement: Foreign
  /** The value when the field got the focus. */
  declare startValue: Foreign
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

  getFocusEl(): Foreign {
    return this.inputEl
  }

  isFileUpload(): boolean {
    return this.inputType === 'file'
  }

  extractFileInput(): HTMLInputElement | null {
    return this.isFileUpload() ? copyFileInput(this.$input, this.getName()) : null
  }

  applyFieldStyle(style: Foreign, old: Foreign): Foreign {
    return { ...parseStyle(old), ...parseStyle(style) }
  }

  updateReadOnly(readOnly: boolean): void {
    this.fireEvent('writeablechange', this, readOnly)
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
      this.$typed = { value: this.rawToValue(this.processRawValue(raw)) }
      this.setValue(this.$typed.value)
      this.$typed = undefined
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
