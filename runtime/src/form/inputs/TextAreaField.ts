import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { DomEvent } from '../../dom/DomEvent'
import type { Foreign } from '../../types'
import { TextField } from '../TextField'
import { TextAreaView } from './TextAreaView'

const config = { maxRows: null as number | null }
const values = { rows: 3, cols: undefined as number | undefined, enterIsSpecial: false, preventScrollbars: false }

type Values = typeof values

export interface TextAreaField extends Values, Configured<typeof config> {}

export class TextAreaField extends TextField {
  static {
    builtin(this, 'Ext.form.field.TextArea', {
      alternateClassName: ['Ext.form.TextArea', 'Ext.field.TextArea'],
      xtype: ['textareafield', 'textarea'],
      config,
      values: { ...values, $view: TextAreaView, growMin: 60, growMax: 1000 },
    })
  }

  valueToRaw(value: Foreign): Foreign {
    return super.valueToRaw(value).replaceAll('\r', '')
  }

  /** Enter starts a new line. */
  fireKey(event: DomEvent): void {
    const key = event.getKey()
    const isForText = key === event.ENTER && !this.enterIsSpecial && !event.hasModifier()
    if (!isForText) super.fireKey(event)
  }
}
