import { builtin } from '../../class/define'
import { isLegacy, isModern } from '../../edition'
import type { Foreign } from '../../types'
import { CheckboxField } from './CheckboxField'

export class RadioField extends CheckboxField {
  static {
    builtin(this, 'Ext.form.field.Radio', {
      alternateClassName: ['Ext.form.Radio', 'Ext.field.Radio'],
      xtype: ['radiofield', 'radio'],
      values: { isRadio: true, inputType: 'radio' },
    })
  }

  /** Anything but a boolean checks the radio of the group that has it as its `inputValue`. */
  setValue(value?: Foreign): Foreign {
    if (isModern || typeof value === 'boolean') return super.setValue(value)
    if (value !== null && value !== undefined) this.setGroupValue(value)
    return this
  }

  checkChange(): void {
    // The others are cleared first and report it last, so that no listener sees two radios checked.
    const others = this.checked ? this.getSameGroupFields().filter(radio => radio !== this && radio.checked) : []
    for (const radio of others) radio.setRawValue(false)
    if (!isLegacy) super.checkChange()
    for (const radio of others) radio.checkChange()
    if (isLegacy) super.checkChange()
  }

  getSubmitValue(): Foreign {
    return this.checked ? this.checkedValue() : null
  }

  getGroupValue(): Foreign {
    return (
      this.getSameGroupFields()
        .find(radio => radio.checked)
        ?.getSubmitValue() ?? null
    )
  }

  setGroupValue(value: Foreign): this {
    this.getSameGroupFields()
      .find(radio => String(radio.checkedValue()) === String(value))
      ?.setChecked(true)
    return this
  }
}
