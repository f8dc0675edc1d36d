import { Clickable } from '../buttons/Clickable'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { isLegacy } from '../edition'
import type { Foreign } from '../types'
import { MenuItemView, MenuSeparatorView, MenuTextView } from './MenuItemView'
import { toMenu } from './menus'

const config = {
  menuAlign: 'tl-tr?',
  hideOnClick: true,
  separator: false,
}

export interface MenuItem extends Configured<typeof config> {}

export class MenuItem extends Clickable {
  static {
    builtin(this, 'Ext.menu.Item', {
      alternateClassName: 'Ext.menu.BaseItem',
      xtype: ['menuitem', 'menubaseitem'],
      config,
      values: {
        $view: MenuItemView,
        isMenuItem: true,
        baseCls: 'x-menu-item',
        hrefTarget: null,
        target: null,
      },
      moot: ['plain', 'clickHideDelay', 'menuExpandDelay', 'menuHideDelay', 'indented'],
    })
  }

  declare hrefTarget: string | null
  declare target: string | null

  initComponent(): void {
    super.initComponent()
    if (this.menu) this.menu = this.applyMenu(this.menu)
  }

  get parentMenu(): Foreign {
    return this.ownerCt
  }

  applyMenu(given: Foreign): Foreign {
    // Menu imports this class, so it is looked up by name.
    return given ? toMenu(this, given, 'menu') : null
  }

  expandMenu(): void {
    if (!this.menu || this.disabled || this.hasVisibleMenu()) return
    // Several items may share one menu.
    this.menu.ownerCmp = this
    this.menu.showBy(this, this.parentMenu?.subMenuAlign ?? this.menuAlign)
  }

  onClick(event: Foreign): void {
    const closes = this.hideOnClick && (!this.menu || this.handler)
    if (!closes) this.expandMenu()
    else if (!isLegacy) hideMenusAround(this)
    if (isLegacy) this.callHandler(event)
    const goesOn = this.fireEvent('click', this, event) !== false
    if (goesOn && !isLegacy && !this.destroyed) this.callHandler(event)
    if (goesOn && isLegacy && closes) hideMenusAround(this)
  }
}

function hideMenusAround(item: MenuItem): void {
  for (let menu = item.parentMenu; menu?.isMenu && menu.isFloating(); menu = menu.parentMenu) menu.hide()
}

/** A line of a menu that can't be chosen. */
export class MenuText extends MenuItem {
  static {
    builtin(this, 'Ext.menu.TextItem', { xtype: 'menutextitem', values: { $view: MenuTextView, focusable: false } })
  }

  construct(given?: Foreign): void {
    super.construct(typeof given === 'string' ? { text: given } : given)
  }
}

export class MenuSeparator extends MenuItem {
  static {
    builtin(this, 'Ext.menu.Separator', {
      xtype: 'menuseparator',
      values: { $view: MenuSeparatorView, baseCls: 'x-menu-item-separator', focusable: false },
    })
  }
}
