import { Base } from '../../class/Base'
import { callback } from '../../class/callback'
import type { Configured } from '../../class/config'
import { widget } from '../../class/create'
import { builtin } from '../../class/define'
import type { DomEvent } from '../../dom/DomEvent'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'

const config = {
  cls: '',
  extraCls: '',
  iconCls: '',
  handler: undefined as Foreign,
  scope: undefined as Foreign,
  hidden: false,
  disabled: false,
  hideOnReadOnly: true,
  tooltip: null as string | null,
  weight: 0,
  side: 'right',
  width: null as number | null,
  field: null as Foreign,
}

export interface FieldTrigger extends Configured<typeof config> {}

/** A button at the edge of a text field. */
export class FieldTrigger extends Base {
  static {
    builtin(this, 'Ext.form.trigger.Trigger', {
      alternateClassName: 'Ext.field.trigger.Trigger',
      alias: 'trigger.trigger',
      config,
      values: { isTrigger: true, id: '', type: null },
    })
  }

  declare id: string
  declare type: string | null
  declare component?: Foreign

  construct(given?: Options): void {
    this.initConfig(given)
  }

  attachTo(field: Foreign, id: string): this {
    return Object.assign(this, { field, id })
  }

  configChanged(): void {
    this.field?.redraw()
  }

  show(): this {
    this.setHidden(false)
    return this
  }

  hide(): this {
    this.setHidden(true)
    return this
  }

  setVisible(visible: boolean): this {
    return visible ? this.show() : this.hide()
  }

  setDisplayed(visible: boolean): this {
    return this.setVisible(visible)
  }

  isVisible(): boolean {
    const { readOnly, hideTrigger } = this.field
    return !this.hidden && !hideTrigger && !(readOnly && this.hideOnReadOnly)
  }

  isFieldEnabled(): boolean {
    return !this.field.disabled
  }

  get el(): Foreign {
    return this.field.elementAt(`[data-trigger="${this.id}"]`)
  }

  getEl(): Foreign {
    return this.el
  }

  onClick(event: DomEvent): void {
    callback(this.handler, this.scope, isLegacy ? [event] : [this.field, this, event], 0, this.field)
  }
}

/** A trigger that shows a component, such as a button with text. */
export class ComponentTrigger extends FieldTrigger {
  static {
    builtin(this, 'Ext.form.trigger.Component', {
      alternateClassName: 'Ext.field.trigger.Component',
      alias: 'trigger.component',
      values: { component: undefined },
    })
  }

  attachTo(field: Foreign, id: string): this {
    if (this.component && !this.component.isComponent) this.component = widget({ ...this.component, ownerCmp: field })
    return super.attachTo(field, id)
  }

  isVisible(): boolean {
    return Boolean(this.component?.isComponent) && super.isVisible()
  }

  destroy(): void {
    this.component?.destroy?.()
    super.destroy()
  }
}
