import { builtin } from '../../class/define'
import { isPlainObject, toList } from '../../class/plain'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { FieldContainer } from '../containers/FieldContainer'
import { FieldMixin } from '../field/FieldMixin'
import { addValue } from '../formValues'
import { CheckboxField } from './CheckboxField'
import { ChoiceGroupView } from './ChoiceGroupView'

const values = {
  columns: 'auto' as Foreign,
  vertical: false,
  readOnly: false,
  allowBlank: true,
  blankText: 'You must select at least one item in this group',
}

/** Ext 3 reports a group's change once its boxes have settled. */
const LEGACY_SETTLING = 10

type Values = typeof values

export interface CheckboxGroup extends Values, Pick<FieldMixin, Exclude<keyof FieldMixin, keyof FieldContainer>> {}

/** Boxes in columns that act as one field. Its value maps each name to the checked boxes' `inputValue`. */
export class CheckboxGroup extends FieldContainer {
  static {
    builtin(this, 'Ext.form.CheckboxGroup', {
      alternateClassName: 'Ext.field.CheckboxGroup',
      xtype: 'checkboxgroup',
      mixins: { field: FieldMixin },
      values: {
        ...values,
        $view: ChoiceGroupView,
        isCheckboxGroup: true,
        defaultType: CheckboxField,
        defaultBindProperty: 'value',
        twoWayBindable: ['value'],
        publishes: ['value'],
      },
    })
  }

  /** Whether `columns` arranges the boxes, as opposed to a layout. */
  declare $hasColumns: boolean
  declare $settling?: ReturnType<typeof setTimeout>

  initComponent(): void {
    const layoutType = isPlainObject(this.layout) ? this.layout.type : (this.layout ?? undefined)
    const isNested = isLegacy && toList<Foreign>(this.items).some(item => item.items)
    if (isNested) Object.assign(this, { layout: 'column', defaultType: 'container' })
    this.$hasColumns = !isNested && ['auto', 'checkboxgroup', undefined].includes(layoutType)
    if (this.$hasColumns) Object.assign(this, { layout: undefined })
    if (this.name) this.defaults = { name: this.name, ...this.defaults }
    if (isNested) this.defaults = { layout: 'form', hideLabels: true, defaultType: this.self.prototype.defaultType }
    super.initComponent()
    this.initField()
    if (this.readOnly) this.setReadOnly(true)
  }

  initValue(): void {
    this.originalValue = this.lastValue = this.getValue()
    if (this.value === undefined || this.value === null) return
    this.suspendCheckChange += 1
    this.setValue(this.value)
    this.suspendCheckChange -= 1
    this.lastValue = this.getValue()
    this.resetOriginalValue()
  }

  fieldListeners(): Options {
    const onCheck = (): void => {
      clearTimeout(this.$settling)
      this.$settling = setTimeout(() => this.checkChange(), LEGACY_SETTLING)
    }
    return { ...super.fieldListeners(), ...(isLegacy ? { check: onCheck } : { change: () => this.checkChange() }) }
  }

  getBoxes(selector = ''): CheckboxField[] {
    return this.query(`[isCheckbox]${selector}`)
  }

  eachBox(run: (box: CheckboxField) => void, scope?: Foreign): void {
    for (const box of this.getBoxes()) run.call(scope ?? this, box)
  }

  eachItem(run: (box: CheckboxField) => void, scope?: Foreign): void {
    this.eachBox(run, scope)
  }

  getChecked(): CheckboxField[] {
    return this.getBoxes().filter(box => box.checked)
  }

  getValue(): Foreign {
    if (isLegacy) return this.getChecked()
    const byName: Options = {}
    for (const box of this.getChecked()) addValue(byName, box.getName(), box.checkedValue())
    return byName
  }

  setValue(value?: Foreign, state?: Foreign): Foreign {
    const boxes = this.getBoxes()
    if (isLegacy) setLegacyValue(boxes, value, state)
    else {
      this.batchChanges(() => {
        for (const box of boxes) {
          const wanted = value?.[box.getName()]
          box.setChecked(
            Array.isArray(wanted)
              ? wanted.includes(box.checkedValue())
              : box.isChecked(wanted ?? false, box.checkedValue()),
          )
        }
      })
    }
    return this
  }

  isEqual(first: Foreign, second: Foreign): boolean {
    const print = (value: Foreign): string => JSON.stringify(value, (_, item) => (item?.isComponent ? item.id : item))
    return print(first) === print(second)
  }

  announceChange(value: Foreign, old: Foreign): void {
    if (isLegacy) this.validate()
    this.fireEvent('change', this, value, old)
  }

  isDirty(): boolean {
    return this.getBoxes().some(box => box.isDirty())
  }

  resetOriginalValue(): void {
    for (const box of this.getBoxes()) box.resetOriginalValue()
    FieldMixin.prototype.resetOriginalValue.call(this)
  }

  reset(): this {
    this.batchChanges(() => this.eachBox(box => box.reset()))
    this.clearInvalid()
    return this
  }

  setReadOnly(readOnly: boolean): void {
    this.readOnly = readOnly
    this.eachBox(box => box.setReadOnly(readOnly))
  }

  /** The boxes submit their own values. */
  getSubmitData(): Options | null {
    return null
  }

  getModelData(): Options | null {
    return null
  }

  getErrors(): string[] {
    const isRequired = !this.allowBlank || (isModern && this.required)
    return isRequired && !this.getChecked().length ? [this.blankText] : []
  }

  /** Ext 3 marks the group whenever it checks it. */
  isValid(): boolean {
    return isLegacy && !this.preventMark ? this.validate() : this.disabled || !this.getErrors().length
  }

  validate(): boolean {
    const errors = this.disabled ? [] : this.getErrors()
    if (errors.length) this.markInvalid(errors)
    else this.clearInvalid()
    return this.checkValidityChange(!errors.length)
  }

  markInvalid(errors: Foreign): void {
    this.setActiveErrors(errors)
    if (isLegacy) this.fireEvent('invalid', this, this.getActiveError())
  }

  clearInvalid(): void {
    this.unsetActiveError()
    if (isLegacy) this.fireEvent('valid', this)
  }
}

/** Ext 3 takes a name and a state, a list of states, a map by name, or `inputValue`s joined by commas. */
function setLegacyValue(boxes: CheckboxField[], value: Foreign, state: Foreign): void {
  const states = state === undefined ? value : { [value]: state }
  boxes.forEach((box, index) => {
    if (typeof states === 'string') {
      if (states.split(',').includes(String(box.inputValue))) box.setValue(true)
      return
    }
    const wanted = Array.isArray(states) ? states[index] : (states?.[box.id] ?? states?.[box.getName()])
    if (wanted !== undefined) box.setValue(wanted)
  })
}
