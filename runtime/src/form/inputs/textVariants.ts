// Text fields that differ only in the kind of input or in their triggers.
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { defineComputed } from '../../components/elements'
import type { Foreign, Options } from '../../types'
import { numberedTriggers } from '../field/triggers'
import { TextField } from '../TextField'

const passwordConfig = { revealable: false, revealed: false }

export interface PasswordField extends Configured<typeof passwordConfig> {}

export class PasswordField extends TextField {
  static {
    builtin(this, 'Ext.field.Password', {
      alternateClassName: 'Ext.form.Password',
      xtype: 'passwordfield',
      config: passwordConfig,
      values: { inputType: 'password', autoCapitalize: false },
    })
  }

  initComponent(): void {
    super.initComponent()
    if (this.revealed) this.updateRevealed(true)
  }

  standardTriggers(): Options {
    return { reveal: { type: 'reveal', hidden: !this.revealable, handler: () => this.setRevealed(!this.revealed) } }
  }

  updateRevealable(revealable: boolean): void {
    this.getTrigger('reveal').setVisible(revealable)
  }

  updateRevealed(revealed: boolean): void {
    this.setInputType(revealed ? 'text' : 'password')
  }
}

export class EmailField extends TextField {
  static {
    builtin(this, 'Ext.field.Email', {
      alternateClassName: 'Ext.form.Email',
      xtype: 'emailfield',
      values: { inputType: 'email', autoCapitalize: false },
    })
  }
}

export class UrlField extends TextField {
  static {
    builtin(this, 'Ext.field.Url', {
      alternateClassName: 'Ext.form.Url',
      xtype: 'urlfield',
      values: { inputType: 'url', autoCapitalize: false },
    })
  }
}

export class SearchField extends TextField {
  static {
    builtin(this, 'Ext.field.Search', {
      alternateClassName: 'Ext.form.Search',
      xtype: 'searchfield',
      values: { inputType: 'search' },
    })
  }

  standardTriggers(): Options {
    return { search: { type: 'search', side: 'left' } }
  }
}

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
