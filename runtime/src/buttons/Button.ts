import { callback } from '../class/callback'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { byToolkit } from '../components/configs'
import { ComponentManager } from '../components/registry'
import { isLegacy, isModern } from '../edition'
import { toQueryString } from '../lang/queryString'
import { Strings } from '../lang/Strings'
import { Menu } from '../overlays/Menu'
import { toMenu } from '../overlays/menus'
import type { Foreign, Options } from '../types'
import { ButtonView } from './ButtonView'
import { Clickable } from './Clickable'

const config = {
  iconAlign: 'left',
  textAlign: 'center',
  badgeText: null as Foreign,
  scale: 'small',
  enableToggle: false,
  allowDepress: true,
  pressed: false,
  toggleHandler: null as Foreign,
  menuAlign: 'tl-bl?',
  arrowAlign: 'right',
  arrowVisible: true,
  arrow: true,
  params: null as Options | null,
  value: undefined as Foreign,
}

export interface Button extends Omit<Configured<typeof config>, 'setPressed'> {}

export class Button extends Clickable {
  static {
    builtin(this, 'Ext.button.Button', {
      alternateClassName: ['Ext.Button', 'Ext.Toolbar.Button'],
      xtype: ['button', 'tbbutton'],
      config,
      values: {
        $view: ButtonView,
        isButton: true,
        baseCls: byToolkit('x-btn', 'x-button'),
        pressedCls: byToolkit('x-btn-pressed', 'x-pressed'),
        publishes: ['pressed'],
        twoWayBindable: ['pressed'],
        toggleGroup: null,
        hrefTarget: '_blank',
        baseParams: null,
        clickEvent: 'click',
        repeat: false,
        preventDefault: true,
        showEmptyMenu: false,
      },
      differs: 'It never submits an HTML form, whatever its `type` or `buttonType`.',
      readElsewhere: ['formBind', 'action'],
      moot: ['overflowText', 'handleMouseEvents', 'iconMask', 'pressedDelay'],
    })
  }

  declare pressedCls: string
  declare toggleGroup: string | null
  declare hrefTarget: string
  declare baseParams: Options | null
  declare clickEvent: string
  declare repeat: Foreign
  declare preventDefault: boolean
  declare showEmptyMenu: boolean

  initComponent(): void {
    super.initComponent()
    if (this.toggleGroup) this.enableToggle = true
    if (this.text && !isModern && !isLegacy) this.fireEvent('textchange', this, '', this.text)
    if (this.menu) this.menu = this.applyMenu(this.menu)
  }

  rootClasses(): unknown[] {
    return [super.rootClasses(), this.pressed && this.pressedCls]
  }

  updateText(text: Foreign, old: Foreign): void {
    if (!isModern) this.fireEvent('textchange', this, old, text)
  }

  updateIconCls(iconCls: string, old: string): void {
    if (!isModern) this.fireEvent('iconchange', this, old, iconCls)
  }

  /** The address that the button links to, with its parameters. */
  getHref(): Foreign {
    return this.href && Strings.urlAppend(this.href, toQueryString({ ...this.baseParams, ...this.params }))
  }

  click(event?: Foreign): void {
    this.onClick(event)
  }

  onClick(event?: Foreign): void {
    if (this.disabled) return
    // A link is followed unless the button's own config says otherwise.
    if (this.href && Object.hasOwn(this, 'preventDefault') && this.preventDefault) event?.preventDefault()
    if (isModern) return this.onTap(event)
    this.doToggle()
    this.maybeShowMenu(event)
    this.fireHandler(event)
  }

  onTap(event?: Foreign): void {
    this.doTap(this, event)
    this.fireEvent('tap', this, event)
  }

  doTap(_button: Button, event?: Foreign): void {
    this.doToggle()
    this.maybeShowMenu(event)
    this.callHandler(event)
  }

  fireHandler(event?: Foreign): void {
    const goesOn = this.fireEvent('click', this, event) !== false || isLegacy
    if (goesOn && !this.destroyed) this.callHandler(event)
  }

  doToggle(): void {
    if (this.enableToggle && (this.allowDepress || !this.pressed)) this.toggle()
  }

  toggle(state: unknown = !this.pressed, silent?: boolean): this {
    const pressed = Boolean(state)
    if (pressed === Boolean(this.pressed)) return this
    if (!silent && !this.fireEvent(byToolkit('beforetoggle', 'beforepressedchange'), this, pressed)) return this
    this.pressed = pressed
    this.redraw()
    if (silent || this.$collecting) return this
    this.updatePressed(pressed)
    this.ownerCt?.onButtonToggle?.(this, pressed)
    if (isModern) this.fireEvent('pressedchange', this, pressed, !pressed)
    else this.fireEvent('toggle', this, pressed)
    if (pressed && this.toggleGroup) for (const other of groupOf(this.toggleGroup)) other.toggle(other === this)
    callback(this.toggleHandler, this.scope, [this, pressed], 0, this)
    this.publishState('pressed', pressed)
    return this
  }

  updatePressed(_pressed: boolean): void {}

  setPressed(pressed: unknown = true): this {
    return this.toggle(Boolean(pressed))
  }

  isPressed(): boolean {
    return Boolean(this.pressed)
  }

  applyMenu(given: Foreign): Foreign {
    if (!given) return null
    const menu = toMenu(this, given, Menu)
    this.mon(menu, { show: this.onMenuShow, hide: this.onMenuHide, scope: this })
    return menu
  }

  maybeShowMenu(event?: Foreign): void {
    if (this.hasVisibleMenu()) this.hideMenu()
    else this.showMenu(event)
  }

  showMenu(event?: Foreign): this {
    const { menu } = this
    if (!menu || !this.rendered || (menu.items?.length === 0 && !this.showEmptyMenu)) return this
    menu.ownerCmp = this
    menu.showBy(this, this.menuAlign)
    // A click with no pointer comes from the keyboard.
    if (event?.browserEvent?.detail === 0) menu.focusItem?.('Home')
    return this
  }

  onMenuShow(): void {
    this.redraw()
    this.fireEvent('menushow', this, this.menu)
  }

  onMenuHide(): void {
    this.redraw()
    this.fireEvent('menuhide', this, this.menu)
  }
}

function groupOf(name: string): Button[] {
  return ComponentManager.getAll().filter(each => each instanceof Button && each.toggleGroup === name) as Button[]
}

/** A group is looked up when it is needed, so there is nothing to register. */
export const ButtonManager = {
  register(_button: Button): void {},
  unregister(_button: Button): void {},
  getPressed: (group: string): Button | null => groupOf(group).find(button => button.pressed) ?? null,
}
