import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { Container } from '../../components/Container'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import { CheckboxField } from '../choices/CheckboxField'
import { formLayout } from './formLayout'
import { FieldSetView } from './FieldSetView'

const config = { title: undefined as Foreign, instructions: null as Foreign }

const values = {
  collapsed: false,
  collapsible: undefined as boolean | undefined,
  checkboxToggle: undefined as Foreign,
  checkboxName: undefined as string | undefined,
  checkbox: null as Foreign,
  toggleOnTitleClick: true,
  bodyStyle: undefined as Foreign,
  fieldDefaults: undefined as Options | undefined,
}

type Values = typeof values

export interface FieldSet extends Values, Configured<typeof config> {}

/** A titled group of fields, which may collapse by a button or a checkbox. */
export class FieldSet extends Container {
  static {
    builtin(this, 'Ext.form.FieldSet', {
      xtype: 'fieldset',
      config,
      values: {
        ...values,
        $view: FieldSetView,
        $hasBody: true,
        $defaultLayout: { type: formLayout },
        labelWidth: undefined,
        labelAlign: undefined,
      },
      moot: ['animCollapse', 'checkboxUI'],
    })
  }

  declare checkboxCmp?: CheckboxField

  initComponent(): void {
    if (this.checkboxToggle || this.checkbox) this.checkboxCmp = this.createCheckboxCmp()
    super.initComponent()
  }

  createCheckboxCmp(): CheckboxField {
    const checkbox = new CheckboxField({
      hideLabel: true,
      name: this.checkboxName ?? `${this.id}-checkbox`,
      checked: !this.collapsed,
      ariaLabel: typeof this.title === 'string' ? this.title : undefined,
      ...this.checkbox,
      ownerCmp: this,
    })
    checkbox.on(isLegacy ? 'check' : 'change', (_: Foreign, checked: boolean) => void this.setExpanded(checked))
    return checkbox
  }

  getRefItems(deep?: boolean): Foreign[] {
    return [...(this.checkboxCmp ? [this.checkboxCmp] : []), ...super.getRefItems(deep)]
  }

  setExpanded(isExpanded: boolean): this {
    const event = isExpanded ? 'expand' : 'collapse'
    if (this.collapsed === isExpanded && this.fireEvent(`before${event}`, this) !== false) {
      this.collapsed = !isExpanded
      this.redraw()
      this.checkboxCmp?.setChecked(isExpanded)
      this.fireEvent(event, this)
    } else this.checkboxCmp?.setChecked(!this.collapsed)
    return this
  }

  setCollapsed(collapsed: boolean): this {
    return this.setExpanded(!collapsed)
  }

  getCollapsed(): boolean {
    return this.collapsed
  }

  expand(): this {
    return this.setExpanded(true)
  }

  collapse(): this {
    return this.setExpanded(false)
  }

  toggle(): this {
    return this.setExpanded(this.collapsed)
  }

  toggleCollapse(): this {
    return this.toggle()
  }

  doDestroy(): void {
    this.checkboxCmp?.destroy()
    super.doDestroy()
  }
}
