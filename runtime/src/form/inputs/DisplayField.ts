import { callback } from '../../class/callback'
import { builtin } from '../../class/define'
import { defineComputed } from '../../components/elements'
import { isLegacy, isModern } from '../../edition'
import { Strings } from '../../lang/Strings'
import { renderTemplate } from '../../template/XTemplate'
import type { Foreign } from '../../types'
import { FormField } from '../field/FormField'
import { DisplayView } from './DisplayView'

const values = { htmlEncode: false, encodeHtml: isModern, renderer: undefined as Foreign, scope: undefined as Foreign }

type Values = typeof values

export interface DisplayField extends Values {}

/** Shows a value as HTML. It is never invalid, dirty or submitted. */
export class DisplayField extends FormField {
  static {
    builtin(this, 'Ext.form.field.Display', {
      alternateClassName: ['Ext.form.DisplayField', 'Ext.form.Display', 'Ext.field.Display'],
      xtype: 'displayfield',
      values: { ...values, $view: DisplayView, submitValue: false, readOnly: true, validateOnChange: false },
      // A value that is only shown has nothing to check, but forms hand these to all their fields.
      moot: ['allowBlank'],
    })
    defineComputed(this.prototype, 'inputEl', self => self.elementAt('.e2r-field-display'))
  }

  declare inputEl: Foreign

  valueToRaw(value: Foreign): Foreign {
    return isLegacy ? String(value ?? '') : (value ?? '')
  }

  getValue(): Foreign {
    return isLegacy ? this.getRawValue() : this.value === undefined ? '' : this.value
  }

  getDisplayValue(): Foreign {
    const raw = this.getRawValue()
    if (this.renderer) return callback(this.renderer, this.scope, [raw, this], 0, this)
    if (isModern && this.tpl && raw !== '') return renderTemplate(this.tpl, raw)
    return this.htmlEncode || this.encodeHtml ? Strings.htmlEncode(raw) : raw
  }

  /** What the view shows: the value, or while that is empty the `html` config. */
  shownContent(): Foreign {
    return this.html && this.getRawValue() === '' ? this.html : this.getDisplayValue()
  }

  isDirty(): boolean {
    return isLegacy && super.isDirty()
  }

  isValid(): boolean {
    return true
  }

  validate(): boolean {
    return true
  }
}
