import { builtin } from '../class/define'
import { byToolkit } from '../components/configs'
import { rove } from '../components/focus'
import { ClosablePanel } from '../containers/panel/ClosablePanel'
import { isLegacy, isModern } from '../edition'
import { VBoxLayout } from '../layout/BoxLayout'
import type { Foreign } from '../types'
import { MenuCheckItem } from './MenuCheckItem'
import { MenuItem, MenuSeparator, MenuText } from './MenuItem'
import { closeUnrelated, noteOpen } from './menus'
import { MenuView } from './MenuView'

/** A list of choices, which usually floats. Buttons make menus and panels make buttons, so it can't extend Panel. */
export class Menu extends ClosablePanel {
  static {
    builtin(this, 'Ext.menu.Menu', {
      xtype: 'menu',
      values: {
        $view: MenuView,
        $defaultLayout: { type: VBoxLayout, align: 'stretch' },
        // Subclasses adjust this object before they call their parent.
        layout: {},
        isMenu: true,
        baseCls: 'x-menu',
        floating: byToolkit(true, false),
        floated: byToolkit(false, true),
        hidden: null,
        alwaysOnTop: 1,
        focusable: true,
        defaultType: MenuItem,
        plain: false,
        allowOtherMenus: false,
        subMenuAlign: null,
        ignoreParentClicks: false,
      },
      moot: ['showSeparator', 'enableScrolling', 'enableKeyNav', 'indented', 'mouseLeaveDelay'],
    })
    Object.assign(this.prototype.xtypesMap, { panel: !isLegacy })
  }

  declare plain: boolean
  declare allowOtherMenus: boolean
  declare ignoreParentClicks: boolean
  declare activeItem: Foreign

  construct(given?: Foreign): void {
    super.construct(Array.isArray(given) ? { items: given } : given)
  }

  initComponent(): void {
    this.hidden ??= this.isFloating()
    super.initComponent()
  }

  /** The item whose submenu this is. */
  get parentItem(): Foreign {
    return this.ownerCmp?.isMenuItem ? this.ownerCmp : undefined
  }

  get parentMenu(): Foreign {
    return this.parentItem?.ownerCt
  }

  lookupComponent(given: Foreign): Foreign {
    if (given === '-' || given === 'separator') return this.createComponent({}, MenuSeparator)
    if (typeof given === 'string') return this.createComponent({ text: given }, MenuText)
    const isChoice = typeof (given.initialConfig ?? given).checked === 'boolean' || given.group
    return this.createComponent(given, isChoice ? MenuCheckItem : this.defaultType)
  }

  addItem(item: Foreign): Foreign {
    return this.add(item)
  }

  addMenuItem(item: Foreign): Foreign {
    return this.add(item)
  }

  addText(text: string): Foreign {
    return this.add(text)
  }

  addSeparator(): Foreign {
    return this.add('-')
  }

  show(...args: Foreign[]): Foreign {
    // Ext 3 takes the element to align with.
    if (isLegacy && args[0]) return this.showBy(args[0], args[1])
    return super.show(...args)
  }

  placeOnShow(): void {
    if (!this.isPositioned()) this.doConstrain()
  }

  onShow(...args: Foreign[]): void {
    if (this.isFloating() && !this.allowOtherMenus) closeUnrelated(this)
    if (this.isFloating()) noteOpen(this, true)
    super.onShow(...args)
  }

  onHide(...args: Foreign[]): void {
    noteOpen(this, false)
    this.deactivateActiveItem()
    super.onHide(...args)
  }

  /** Makes an item the one that the pointer is on, and closes the submenu of the previous one. */
  activateItem(item: Foreign): void {
    if (item === this.activeItem) return
    this.deactivateActiveItem()
    this.activeItem = item
    item.fireEvent('activate', item)
  }

  deactivateActiveItem(): void {
    const item = this.activeItem
    this.activeItem = null
    if (!item?.isMenuItem || item.destroyed) return
    item.hideMenu()
    item.fireEvent('deactivate', item)
  }

  /** Moves the focus as an arrow key, Home or End does. */
  focusItem(key: string): boolean {
    const items = this.getInnerItems().filter(item => item.isMenuItem && item.isFocusable())
    const nodes = items.map(item => item.$node)
    return Boolean(rove(key, nodes, true))
  }

  onItemClick(item: Foreign, event: Foreign): void {
    if (item.disabled || (item.menu && this.ignoreParentClicks)) return
    item.onClick(event)
    if (isLegacy) this.fireEvent('itemclick', item, event)
    if (!isModern) this.fireEvent('click', this, item, event)
  }

  doDestroy(): void {
    noteOpen(this, false)
    super.doDestroy()
  }
}
