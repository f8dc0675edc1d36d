import { callback } from '../class/callback'
import { type Configured, writeConfig } from '../class/config'
import { builtin } from '../class/define'
import { Box } from '../components/Box'
import { withDescendants } from '../components/children'
import { replacing } from '../components/configs'
import type { Foreign } from '../types'

const config = {
  text: null as Foreign,
  iconCls: null as string | null,
  icon: null as string | null,
  glyph: null as Foreign,
  handler: null as Foreign,
  scope: replacing(),
  menu: replacing(),
  href: null as string | null,
}

export interface Clickable extends Omit<Configured<typeof config>, 'getHref' | 'setHandler' | 'setMenu'> {}

/** What a button and a menu item share: a text, an icon, and a handler, a link or a menu. */
export abstract class Clickable extends Box {
  static {
    builtin(this as Foreign, 'Ext.mixin.Clickable', {
      config,
      values: { focusable: true, defaultBindProperty: 'text', destroyMenu: true },
    })
  }

  declare destroyMenu: boolean

  callHandler(event?: Foreign): void {
    callback(this.handler, this.scope, [this, event], 0, this)
  }

  setIconClass(iconCls: string): this {
    this.setIconCls(iconCls)
    return this
  }

  setHandler(handler: Foreign, scope: Foreign = this.scope): this {
    return Object.assign(this, { handler, scope })
  }

  setMenu(given: Foreign, destroyOld: boolean = this.destroyMenu): void {
    const old = this.menu?.isComponent && this.menu !== given ? this.menu : undefined
    if (destroyOld) old?.destroy()
    else if (old?.ownerCmp === this) old.ownerCmp = null
    writeConfig(this, 'menu', given)
  }

  hideMenu(): this {
    if (this.hasVisibleMenu()) this.menu.hide()
    return this
  }

  hasVisibleMenu(): boolean {
    return Boolean(this.menu?.isVisible?.())
  }

  getRefItems(deep?: boolean): Foreign[] {
    return withDescendants([this.menu], deep)
  }

  doDestroy(): void {
    if (this.destroyMenu) this.menu?.destroy?.()
    super.doDestroy()
  }
}
