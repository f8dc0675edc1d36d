import { builtin } from '../../class/define'
import type { Foreign } from '../../types'
import { FormField } from '../field/FormField'
import { HiddenView } from './HiddenView'

export class HiddenField extends FormField {
  static {
    builtin(this, 'Ext.form.field.Hidden', {
      alternateClassName: ['Ext.form.Hidden', 'Ext.field.Hidden'],
      xtype: ['hiddenfield', 'hidden'],
      values: { $view: HiddenView, inputType: 'hidden', hideLabel: true },
    })
  }

  isEqual(first: Foreign, second: Foreign): boolean {
    return this.isEqualAsString(first, second)
  }

  /** The user could neither see nor mend an error here. */
  markInvalid(): void {}
}
