import { Classes } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import { callback } from '../class/callback'
import { type Configured, writeConfig } from '../class/config'
import { builtin } from '../class/define'
import { Box } from '../components/Box'
import { withDescendants } from '../components/children'
import { replacing } from '../components/configs'
import type { ViewProps } from '../components/Render'
import { isLegacy } from '../edition'
import { Html } from '../template/Html'
import type { Foreign } from '../types'
import { MenuItemView } from './MenuItemView'
import { toMenu } from './menus'

const config = {
  text: null as Foreign,
  iconCls: null as string | null,
  icon: null as string | null,
  glyph: null as Foreign,
  handler: null as Foreign,
  scope: replacing(),
  menu: replacing(),
  menuAlign: 'tl-tr?',
  href: null as string | null,
  hideOnClick: true,
  separator: false,
}

export interface MenuItem extends Omit<Configured<typeof config>, 'setHandler' | 'setMenu'> {}

export class MenuItem extends Box {
  static {
    builtin(this, 'Ext.menu.Item', {
      alternateClassName: 'Ext.menu.BaseItem',
      xtype: ['menuitem', 'menubaseitem'],
      config,
      values: {
        $view: MenuItemView,
        isMenuItem: true,
        baseCls: 'x-menu-item',
        focusable: true,
        defaultBindProperty: 'text',
        hrefTarget: null,
        target: null,
        destroyMenu: true,
      },
      moot: ['plain', 'canActivate', 'clickHideDelay', 'menuExpandDelay', 'menuHideDelay', 'activeCls', 'indented'],
    })
  }

  declare hrefTarget: string | null
  declare target: string | null
  declare destroyMenu: boolean

  initComponent(): void {
    super.initComponent()
    if (this.menu) this.menu = this.applyMenu(this.menu)
  }

  get parentMenu(): Foreign {
    return this.ownerCt
  }

  setMenu(given: Foreign, destroyOld: boolean = this.destroyMenu): void {
    if (destroyOld && this.menu?.isComponent && this.menu !== given) this.menu.destroy()
    writeConfig(this, 'menu', given)
  }

  applyMenu(given: Foreign): Foreign {
    // Menu imports this class, so it is looked up by name.
    return given ? toMenu(this, given, 'menu') : null
  }

  setHandler(handler: Foreign, scope: Foreign = this.scope): void {
    Object.assign(this, { handler, scope })
  }

  setIconClass(iconCls: string): void {
    this.setIconCls(iconCls)
  }

  expandMenu(): void {
    if (this.menu && !this.disabled && !this.menu.isVisible())
      this.menu.showBy(this, this.parentMenu?.subMenuAlign ?? this.menuAlign)
  }

  hideMenu(): void {
    if (this.menu?.isVisible()) this.menu.hide()
  }

  onClick(event: Foreign): void {
    const closes = this.hideOnClick && (!this.menu || this.handler)
    if (!closes) this.expandMenu()
    else if (!isLegacy) hideMenusAround(this)
    if (isLegacy) callback(this.handler, this.scope, [this, event], 0, this)
    const goesOn = this.fireEvent('click', this, event) !== false
    if (goesOn && !isLegacy && !this.destroyed) callback(this.handler, this.scope, [this, event], 0, this)
    if (goesOn && isLegacy && closes) hideMenusAround(this)
  }

  getRefItems(deep?: boolean): Foreign[] {
    return withDescendants([this.menu], deep)
  }

  doDestroy(): void {
    if (this.destroyMenu) this.menu?.destroy?.()
    super.doDestroy()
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

function MenuTextView({ handle }: ViewProps<MenuText>): ReactNode {
  return (
    <div {...handle.rootProps('e2r-menu-text')}>
      <Html value={handle.text} />
    </div>
  )
}

export class MenuSeparator extends MenuItem {
  static {
    builtin(this, 'Ext.menu.Separator', {
      xtype: 'menuseparator',
      values: { $view: MenuSeparatorView, baseCls: 'x-menu-item-separator', focusable: false },
    })
  }
}

function MenuSeparatorView({ handle }: ViewProps<MenuSeparator>): ReactNode {
  return <div {...handle.rootProps(Classes.MENU_DIVIDER)} role="separator" />
}
