import { Switch } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { ViewProps } from '../../components/Render'
import { isTouch } from '../../edition'
import { Html } from '../../template/Html'
import type { Foreign } from '../../types'
import { FormField } from '../field/FormField'
import { commonProps, useInputRef } from '../field/inputProps'
import { LabelFrame } from '../field/LabelFrame'
import './choices.css'

const config = {
  activeLabel: null as string | null,
  inactiveLabel: null as string | null,
  boxLabel: undefined as Foreign,
}

export interface ToggleField extends Configured<typeof config> {}

/** A switch. Its value is a boolean, or 0 and 1 in Sencha Touch. */
export class ToggleField extends FormField {
  static {
    builtin(this, 'Ext.field.Toggle', {
      alternateClassName: 'Ext.form.Toggle',
      xtype: 'togglefield',
      config,
      values: { $view: ToggleView, value: false },
    })
  }

  applyValue(value: Foreign): Foreign {
    const isOn = Boolean(value) && value !== '0'
    return isTouch ? Number(isOn) : isOn
  }

  getRawValue(): Foreign {
    return this.value
  }

  setRawValue(): void {
    this.redraw()
  }

  toggle(): this {
    return this.setValue(!this.getValue())
  }
}

function ToggleView({ handle }: ViewProps<ToggleField>): ReactNode {
  const inputRef = useInputRef(handle)
  const isOn = Boolean(handle.value)
  return (
    <LabelFrame handle={handle}>
      <Switch
        {...commonProps(handle)}
        className="e2r-choice"
        role="switch"
        inputRef={inputRef}
        checked={isOn}
        labelElement={<Html value={(isOn ? handle.activeLabel : handle.inactiveLabel) ?? handle.boxLabel} />}
        onChange={() => handle.readOnly || handle.toggle()}
      />
    </LabelFrame>
  )
}
