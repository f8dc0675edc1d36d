import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import type { ViewProps } from '../../components/Render'
import type { Foreign } from '../../types'
import { FormField } from '../field/FormField'
import { commonProps, useInputRef } from '../field/inputProps'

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

function HiddenView({ handle }: ViewProps<HiddenField>): ReactNode {
  const inputRef = useInputRef(handle)
  return (
    <div {...handle.rootProps()} style={{ display: 'none' }}>
      <input {...commonProps(handle)} ref={inputRef} type="hidden" value={String(handle.rawValue ?? '')} />
    </div>
  )
}
