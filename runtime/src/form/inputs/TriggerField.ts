import { builtin } from '../../class/define'
import { defineComputed } from '../../components/elements'
import type { Foreign, Options } from '../../types'
import { numberedTriggers } from '../field/triggers'
import { TextField } from '../TextField'

/** A text field whose triggers are declared as before Ext 5. */
export class TriggerField extends TextField {
  static {
    builtin(this, 'Ext.form.field.Trigger', {
      alternateClassName: ['Ext.form.TriggerField', 'Ext.form.Trigger', 'Ext.form.TwinTriggerField'],
      xtype: ['triggerfield', 'trigger'],
      values: {
        triggerCls: '',
        triggerClass: undefined,
        trigger1Cls: undefined,
        trigger2Cls: undefined,
        trigger3Cls: undefined,
        trigger1Class: undefined,
        trigger2Class: undefined,
        hideTrigger1: false,
        hideTrigger2: false,
        onTrigger1Click: undefined,
        onTrigger2Click: undefined,
        onTrigger3Click: undefined,
      },
    })
    defineComputed(this.prototype, 'trigger', self => self.getTrigger(0).el)
  }

  declare trigger: Foreign

  standardTriggers(): Options {
    return numberedTriggers(this)
  }

  onTriggerClick(..._args: Foreign[]): void {}

  /** An Ext 3 subclass calls this once it has made a trigger element. The field draws its own, so that one goes. */
  initTrigger(): void {
    if (Object.hasOwn(this, 'trigger')) this.trigger.setDisplayed(false)
  }

  /** Ext 3's way to finish with the field as if the focus had left it. */
  triggerBlur(): void {
    this.onBlur()
  }
}
