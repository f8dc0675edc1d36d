import { callback } from '../class/callback'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { ComponentManager } from '../components/registry'
import { isLegacy } from '../edition'
import type { Foreign } from '../types'
import { MenuItem } from './MenuItem'

const config = { checked: false, group: null as string | null, checkHandler: null as Foreign, value: null as Foreign }

export interface MenuCheckItem extends Omit<Configured<typeof config>, 'setChecked'> {}

/** A menu item that is on or off. Of those with the same `group`, one is on. */
export class MenuCheckItem extends MenuItem {
  static {
    builtin(this, 'Ext.menu.CheckItem', {
      alternateClassName: 'Ext.menu.RadioItem',
      xtype: ['menucheckitem', 'menuradioitem'],
      config,
      values: {
        isMenuCheckItem: true,
        hideOnClick: isLegacy,
        checkChangeDisabled: false,
        defaultBindProperty: 'checked',
        publishes: ['checked'],
        twoWayBindable: ['checked'],
      },
    })
  }

  declare checkChangeDisabled: boolean

  initComponent(): void {
    this.checked = Boolean(this.checked)
    if (this.group && this.initialConfig.hideOnClick !== false) this.hideOnClick = true
    super.initComponent()
  }

  setChecked(given: unknown, silent?: boolean): this {
    const checked = Boolean(given)
    if (checked === this.checked || (!silent && !this.fireEvent('beforecheckchange', this, checked))) return this
    this.checked = checked
    if (checked && this.group) {
      const others = ComponentManager.getAll().filter(each => each !== this && each instanceof MenuCheckItem)
      for (const other of others as MenuCheckItem[]) if (other.group === this.group) other.setChecked(false)
    }
    this.configChanged('checked', checked)
    if (silent) return this
    callback(this.checkHandler, this.scope, [this, checked], 0, this)
    this.fireEvent('checkchange', this, checked)
    return this
  }

  disableCheckChange(): void {
    this.checkChangeDisabled = true
  }

  enableCheckChange(): void {
    this.checkChangeDisabled = false
  }

  onClick(event: Foreign): void {
    if (!this.checkChangeDisabled && !(this.checked && this.group)) this.setChecked(!this.checked)
    super.onClick(event)
  }
}
