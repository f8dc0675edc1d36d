import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { Container } from '../../components/Container'
import { defineComputed } from '../../components/elements'
import { Toolbar } from '../../containers/Toolbar'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import { CheckboxField } from '../choices/CheckboxField'
import { fieldsOf, shareDisabled } from './fields'
import { FieldSetView } from './FieldSetView'
import { formLayout } from './formLayout'

const config = { title: undefined as Foreign, instructions: null as Foreign }

const values = {
  collapsed: false,
  collapsible: undefined as boolean | undefined,
  checkboxToggle: undefined as Foreign,
  checkboxName: undefined as string | undefined,
  checkbox: null as Foreign,
  toggleOnTitleClick: true,
  buttons: undefined as Foreign,
  buttonAlign: 'right',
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
  /** Before Ext 4 a fieldset is a panel, and may have buttons. */
  declare fbar?: Toolbar

  initComponent(): void {
    if (this.checkboxToggle || this.checkbox) this.checkboxCmp = this.createCheckboxCmp()
    if (isLegacy && this.buttons) {
      const pack = { left: 'start', center: 'center' }[this.buttonAlign] ?? 'end'
      this.fbar = new Toolbar({ ui: 'footer', layout: { pack }, items: this.buttons, ownerCmp: this })
      this.buttons = this.fbar.items.getRange()
    }
    super.initComponent()
    if (this.disabled) shareDisabled(this)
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
    checkbox.on(isLegacy ? 'check' : 'change', () => void (checkbox.checked === this.collapsed && this.onCheckClick()))
    // In Ext 3 this name is no config, but the box's element.
    if (isLegacy) defineComputed(this, 'checkbox', () => checkbox.inputEl)
    return checkbox
  }

  /** The box has changed, and the fieldset has yet to follow. */
  onCheckClick(): void {
    this.setExpanded(this.checkboxCmp!.checked)
  }

  getRefItems(deep?: boolean): Foreign[] {
    return [...toList(this.checkboxCmp), ...super.getRefItems(deep), ...(this.fbar?.getRefItems(deep) ?? [])]
  }

  getFieldsAsArray(): Foreign[] {
    return fieldsOf(this)
  }

  updateDisabled(disabled: boolean): void {
    super.updateDisabled(disabled)
    shareDisabled(this)
  }

  stateParts(): { properties: string[]; events: string[] } {
    const { properties, events } = super.stateParts()
    return isLegacy
      ? { properties, events }
      : { properties: [...properties, 'collapsed'], events: [...events, 'collapse', 'expand'] }
  }

  applyState(state: Options): void {
    super.applyState(state)
    this.checkboxCmp?.setChecked(!this.collapsed)
  }

  setExpanded(isExpanded: boolean): this {
    const event = isExpanded ? 'expand' : 'collapse'
    const announce = (name: string): boolean => (!this.rendered && !isLegacy) || this.fireEvent(name, this)
    if (this.collapsed === isExpanded && announce(`before${event}`)) {
      this.collapsed = !isExpanded
      this.redraw()
      this.checkboxCmp?.setChecked(isExpanded)
      announce(event)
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
    this.fbar?.destroy()
    super.doDestroy()
  }
}
