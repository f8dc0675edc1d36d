// Text fields that differ only in the kind of input.
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Options } from '../../types'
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
