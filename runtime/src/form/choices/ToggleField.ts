import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isTouch } from '../../edition'
import type { Foreign } from '../../types'
import { FormField } from '../field/FormField'
import './choices.css'
import { ToggleView } from './ToggleView'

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

  /** The text beside the switch. */
  stateLabel(): Foreign {
    return (this.value ? this.activeLabel : this.inactiveLabel) ?? this.boxLabel
  }

  toggle(): this {
    return this.setValue(!this.getValue())
  }
}
