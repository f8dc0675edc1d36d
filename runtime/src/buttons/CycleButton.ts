import { callback } from '../class/callback'
import { builtin } from '../class/define'
import { itemList } from '../components/children'
import type { Foreign } from '../types'
import { SplitButton } from './SplitButton'

/** A split button that steps through the choices of its menu. */
export class CycleButton extends SplitButton {
  static {
    builtin(this, 'Ext.button.Cycle', {
      alternateClassName: 'Ext.CycleButton',
      xtype: 'cycle',
      values: { items: null, showText: false, prependText: '', forceIcon: null, forceGlyph: null, changeHandler: null },
    })
  }

  declare items: Foreign
  declare showText: boolean
  declare prependText: string
  declare forceIcon: string | null
  declare forceGlyph: Foreign
  declare changeHandler: Foreign
  declare activeItem?: Foreign

  initComponent(): void {
    const given = itemList(this.menu?.items ?? this.items)
    const first = Math.max(
      0,
      given.findLastIndex(item => item.checked),
    )
    const checkHandler = (item: Foreign, checked: boolean): void => void (checked && this.setActiveItem(item))
    const items = given.map((item, itemIndex) => {
      return { group: this.id, itemIndex, checkHandler, ...item, checked: itemIndex === first }
    })
    this.menu = { ...this.menu, items }
    super.initComponent()
    this.on('click', () => this.toggleSelected())
    this.setActiveItem(first, true)
  }

  getActiveItem(): Foreign {
    return this.activeItem
  }

  setActiveItem(given: Foreign, silent?: boolean): void {
    const item = this.menu.getComponent(given)
    if (!item) return
    this.activeItem = item
    if (this.showText) this.setText(this.prependText + item.text)
    this.setConfig({ iconCls: this.forceIcon ?? item.iconCls, glyph: this.forceGlyph ?? item.glyph })
    item.setChecked(true, true)
    if (silent) return
    callback(this.changeHandler, this.scope, [this, item], 0, this)
    this.fireEvent('change', this, item)
  }

  toggleSelected(): void {
    const choice = 'menucheckitem:not([disabled])'
    ;(this.activeItem?.nextSibling(choice) ?? this.menu.child(choice))?.setChecked(true)
  }
}
