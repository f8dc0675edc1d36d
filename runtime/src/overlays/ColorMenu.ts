import { builtin } from '../class/define'
import { ColorPicker } from '../components/widgets/ColorPicker'
import type { Options } from '../types'
import { Menu } from './Menu'
import { MenuManager } from './menus'

/** A menu that holds a palette. */
export class ColorMenu extends Menu {
  static {
    builtin(this, 'Ext.menu.ColorPicker', {
      alternateClassName: 'Ext.menu.ColorMenu',
      xtype: 'colormenu',
      values: { hideOnClick: true, handler: null, value: null, colors: null, allowReselect: false },
    })
  }

  declare hideOnClick: boolean
  declare picker: ColorPicker
  declare palette: ColorPicker

  initComponent(): void {
    const { handler, scope, value, colors, allowReselect } = this as Options
    const picker = { xtype: ColorPicker, handler, scope, value, allowReselect, ...(colors && { colors }) }
    Object.assign(this, { items: picker })
    super.initComponent()
    this.picker = this.palette = this.items.first()
    this.relayEvents(this.picker, ['select'])
    if (this.hideOnClick) this.on('select', () => void MenuManager.hideAll())
  }
}
