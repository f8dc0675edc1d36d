import { builtin } from '../../class/define'
import { isLegacy, isModern } from '../../edition'
import type { Foreign } from '../../types'
import type { CheckboxField } from './CheckboxField'
import { CheckboxGroup } from './CheckboxGroup'
import { RadioField } from './RadioField'

/** Radios that act as one field. With `simpleValue`, its value is the checked radio's. */
export class RadioGroup extends CheckboxGroup {
  static {
    builtin(this, 'Ext.form.RadioGroup', {
      alternateClassName: 'Ext.field.RadioGroup',
      xtype: 'radiogroup',
      values: {
        isRadioGroup: true,
        defaultType: RadioField,
        blankText: 'You must select one item in this group',
        simpleValue: isModern,
        local: false,
      },
    })
  }

  declare simpleValue: boolean

  initComponent(): void {
    // Radios need a common name to exclude each other.
    this.defaults = { name: this.name ?? this.id, ...this.defaults }
    super.initComponent()
  }

  getValue(): Foreign {
    if (isLegacy) return this.getChecked()[0] ?? null
    return this.simpleValue ? this.getChecked()[0]?.checkedValue() : super.getValue()
  }

  setValue(value?: Foreign, state?: Foreign): Foreign {
    if (isLegacy && (state !== undefined || typeof value === 'object')) return super.setValue(value, state)
    const wanted = (radio: CheckboxField): Foreign => (this.simpleValue || isLegacy ? value : value?.[radio.getName()])
    for (const radio of this.getBoxes()) {
      if (wanted(radio) !== undefined && String(wanted(radio)) === String(radio.checkedValue())) radio.setChecked(true)
    }
    return this
  }
}
