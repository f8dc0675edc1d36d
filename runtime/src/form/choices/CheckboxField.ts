import { callback } from '../../class/callback'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { defineComputed } from '../../components/elements'
import { ComponentManager } from '../../components/registry'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { FormField } from '../field/FormField'
import { CheckboxView } from './CheckboxView'
import { formOf } from './radioScope'

const config = { boxLabel: undefined as Foreign, boxLabelAlign: 'after' }

const values = {
  checked: false,
  inputValue: (isLegacy ? undefined : 'on') as Foreign,
  uncheckedValue: undefined as Foreign,
  modelValue: undefined as Foreign,
  modelValueUnchecked: undefined as Foreign,
  handler: undefined as Foreign,
  scope: undefined as Foreign,
  boxLabelCls: '',
  checkedCls: '',
  beforeBoxLabelTpl: null as Foreign,
  afterBoxLabelTpl: null as Foreign,
  beforeBoxLabelTextTpl: null as Foreign,
  afterBoxLabelTextTpl: null as Foreign,
}

type Values = typeof values

export interface CheckboxField extends Values, Configured<typeof config> {}

/**
 * In the classic toolkit the value says whether the box is checked, and `inputValue` is what it submits. In the modern
 * toolkit these are `checked` and `value`.
 */
export class CheckboxField extends FormField {
  static {
    builtin(this, 'Ext.form.field.Checkbox', {
      alternateClassName: ['Ext.form.Checkbox', 'Ext.field.Checkbox'],
      xtype: ['checkboxfield', 'checkbox'],
      config,
      values: {
        ...values,
        $view: CheckboxView,
        isCheckbox: true,
        inputType: 'checkbox',
        defaultBindProperty: isModern ? 'checked' : 'value',
        publishes: ['checked'],
        twoWayBindable: ['checked'],
      },
      // A single box has no blank state, but forms hand this to all their fields.
      moot: ['allowBlank'],
    })
    defineComputed(this.prototype, 'boxLabelEl', self => self.elementAt('.e2r-box-label'))
  }

  declare boxLabelEl: Foreign
  declare isCheckbox: boolean
  declare isRadio?: boolean

  initValue(): void {
    if (isModern) this.value ??= ''
    else if (!isLegacy && this.value !== undefined && !this.checked)
      this.checked = this.isChecked(this.value, this.inputValue)
    this.initialValue = this.originalValue = this.lastValue = this.checked = Boolean(this.checked)
    if (!isModern) this.value = this.rawValue = this.checked
  }

  initialize(): void {
    super.initialize()
    this.originalValue = this.lastValue = this.checked
  }

  /** With arguments, whether `given` stands for a checked box. */
  isChecked(given: Foreign = this.checked, inputValue: Foreign = this.inputValue): boolean {
    if (given === true || given === 'true') return true
    const hasOwnValue = !isLegacy && inputValue !== 'on' && (inputValue || inputValue === 0)
    if (hasOwnValue && (typeof given === 'string' || typeof given === 'number')) return given == inputValue
    return /^(on|1)$/i.test(String(given))
  }

  getRawValue(): Foreign {
    return this.checked
  }

  setRawValue(given: Foreign): boolean {
    this.checked = this.rawValue = this.isChecked(given ?? false, this.inputValue)
    if (this.$input) this.$input.checked = this.checked
    this.redraw()
    return this.checked
  }

  valueToRaw(value: Foreign): Foreign {
    return value
  }

  getValue(): Foreign {
    return isModern ? this.value : this.checked
  }

  /** An array checks those boxes of the same name whose `inputValue` it holds. */
  setValue(value?: Foreign): Foreign {
    if (isModern) {
      this.value = value
      this.redraw()
    } else if (Array.isArray(value)) {
      for (const box of this.getSameGroupFields()) box.setValue(value.includes(box.inputValue))
    } else {
      this.setRawValue(value)
      this.value = this.checked
      this.checkChange()
    }
    return this
  }

  getChecked(): boolean {
    return this.checked
  }

  setChecked(checked: Foreign): this {
    if (!isModern) return this.setValue(Boolean(checked))
    this.setRawValue(Boolean(checked))
    this.checkChange()
    return this
  }

  check(): this {
    return this.setChecked(true)
  }

  uncheck(): this {
    return this.setChecked(false)
  }

  checkChange(): void {
    if (!isModern) return super.checkChange()
    const { checked, lastValue } = this
    if (checked === lastValue || this.suspendCheckChange) return
    this.lastValue = checked
    this.updateChecked(checked, lastValue)
    this.onChange(checked, lastValue)
  }

  updateChecked(checked: boolean, old: boolean): void {
    this.fireEvent(checked ? 'check' : 'uncheck', this)
    this.fireEvent('change', this, checked, old)
  }

  announceChange(checked: boolean, old: boolean): void {
    if (isLegacy) this.fireEvent('check', this, checked)
    else super.announceChange(checked, old)
  }

  onChange(checked: Foreign, old: Foreign): void {
    callback(this.handler, this.scope, [this, checked], 0, this)
    super.onChange(checked, old)
    this.publishState('checked', checked)
  }

  publishValue(): void {
    if (!isModern) super.publishValue()
  }

  /** The user has clicked the box or pressed its key. */
  onBoxClick(): void {
    if (!this.readOnly) this.setChecked(this.isRadio || !this.checked)
  }

  isDirty(): boolean {
    return isModern ? this.checked !== this.originalValue : super.isDirty()
  }

  resetOriginalValue(): void {
    if (isModern) this.originalValue = this.checked
    else super.resetOriginalValue()
  }

  reset(): this {
    if (!isModern) return super.reset()
    this.setChecked(this.originalValue)
    this.clearInvalid()
    return this
  }

  getErrors(value?: Foreign): string[] {
    if (!isModern) return super.getErrors(value)
    return this.required && !this.getGroupValues().length ? [this.requiredMessage] : []
  }

  /** What the box submits while it is checked. */
  checkedValue(): Foreign {
    if (isModern) return this.value === '' || this.value === null ? true : this.value
    return this.inputValue ?? 'on'
  }

  getSubmitValue(): Foreign {
    return this.checked ? this.checkedValue() : (this.uncheckedValue ?? null)
  }

  getModelData(...args: [boolean?, boolean?]): Options | null {
    const data = super.getModelData(...args)
    const declared = this.checked ? this.modelValue : this.modelValueUnchecked
    return data && { [this.getName()]: declared === undefined ? this.getSubmitValue() : declared }
  }

  /** The boxes of the same kind and name in the same form, this one among them. */
  getSameGroupFields(): CheckboxField[] {
    const form = formOf(this)
    const candidates: CheckboxField[] = form ? form.query('[isCheckbox]') : ComponentManager.getAll()
    const others = candidates.filter(
      box => box.isCheckbox && box.isRadio === this.isRadio && box.name === this.name && formOf(box) === form,
    )
    return this.name && others.includes(this) ? others : [this]
  }

  getGroupValues(): Foreign[] {
    return this.getSameGroupFields().flatMap(box => (box.checked ? [box.getValue()] : []))
  }

  setGroupValues(values: Foreign[]): this {
    for (const box of this.getSameGroupFields()) box.setChecked(values.includes(box.getValue()))
    return this
  }

  resetGroupValues(): this {
    for (const box of this.getSameGroupFields()) box.reset()
    return this
  }
}
