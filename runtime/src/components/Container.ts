import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { isLegacy, isModern } from '../edition'
import type { Foreign } from '../types'
import { replacing } from './configs'
import { ContainerView } from './ContainerView'
import { Arranged } from './layers/Arranged'

const config = { activeItem: replacing(isModern ? 0 : null) }

export interface Container extends Omit<Configured<typeof config>, 'getActiveItem' | 'setActiveItem'> {}

/** A component with children. One of them may be the active one, and they take the focus and are disabled with it. */
export class Container extends Arranged {
  static {
    builtin(this, 'Ext.container.Container', {
      alternateClassName: ['Ext.Container', 'Ext.AbstractContainer', 'Ext.container.AbstractContainer'],
      xtype: 'container',
      config,
      values: {
        $view: ContainerView,
        $hasBody: isModern,
        baseCls: 'x-container',
        defaultFocus: null,
        bubbleEvents: isLegacy ? ['add', 'remove'] : null,
      },
      readElsewhere: ['labelWidth', 'labelAlign', 'hideLabels', 'labelSeparator'],
      moot: ['autoSize', 'manageBorders', 'tabGuard', 'cardSwitchAnimation'],
    })
  }

  declare $activeItem?: Foreign
  declare defaultFocus: Foreign

  initComponent(): void {
    super.initComponent()
    this.initItems()
    if (isModern) this.setActiveItem(this.activeItem)
  }

  getActiveItem(): Foreign {
    return isModern ? (this.$activeItem ?? 0) : (this.getLayout().getActiveItem?.() ?? null)
  }

  /** Takes a child, its index, id or selector, or the config of one to add. */
  setActiveItem(given: Foreign): Foreign {
    if (this.$collecting) return void (this.activeItem = given)
    if (!isModern) return this.getLayout().setActiveItem?.(given)
    const [item, old] = [this.findOrAdd(given), this.$activeItem]
    if (!item || item === old || !item.isInnerItem()) return this
    if (this.initialized && !this.fireEvent('beforeactiveitemchange', this, item, old ?? 0)) return this
    this.$activeItem = this.activeItem = item
    this.updateActiveItem(item, old)
    this.configChanged('activeItem', item)
    if (this.initialized) this.fireEvent('activeitemchange', this, item, old ?? 0)
    if (this.$activeItem === item) this.getLayout().switchItem?.(item, old)
    return this
  }

  updateActiveItem(item: Foreign, old: Foreign): void {
    if (old && !old.destroyed) old.fireEvent('deactivate', old, this, item)
    item.fireEvent('activate', item, this, old)
  }

  animateActiveItem(item: Foreign): Foreign {
    return this.setActiveItem(item)
  }

  findOrAdd(given: Foreign): Foreign {
    if (typeof given === 'number') return this.getInnerItems()[given]
    if (typeof given === 'string') return this.getComponent(given) ?? (isModern ? this.child(given) : undefined)
    return given && (this.items.contains(given) ? given : this.add(given))
  }

  onItemAdd(item: Foreign, _index: number): void {
    const isWanted = this.initialized || this.activeItem === this.innerIndexOf(item)
    if (isWanted && !this.$activeItem && item.isInnerItem()) this.setActiveItem(item)
  }

  beforeChildLeaves(item: Foreign, index: number): void {
    if (item !== this.$activeItem) return
    const inner = this.$emptying ? [] : this.getInnerItems()
    const next = inner.findLast(each => this.items.indexOf(each) < index) ?? inner[0]
    if (next) this.setActiveItem(next)
    if (this.$activeItem === item) this.$activeItem = undefined
  }

  removeAll(destroy?: boolean, everything?: boolean): Foreign[] {
    const active = this.$activeItem
    const removed = super.removeAll(destroy, everything)
    if (active) this.fireEvent('activeitemchange', this, 0, active)
    return removed
  }

  getDefaultFocus(): Foreign {
    const wanted = this.defaultFocus
    if (typeof wanted !== 'string') return wanted
    return (/^[\w-]+$/.test(wanted) && this.queryById(wanted)) || this.down(wanted)
  }

  getFocusEl(): Foreign {
    return this.getDefaultFocus() ?? super.getFocusEl()
  }

  /** The controls that are disabled together with this container. */
  getChildItemsToDisable(): Foreign[] {
    return this.query('[isFormField], [isLabelable], button')
  }

  disable(silent?: boolean, fromParent?: boolean): Foreign {
    const changes = !this.disabled && !isModern && !isLegacy
    super.disable(silent, fromParent)
    if (changes) for (const item of this.getChildItemsToDisable()) item.disable(silent, true)
    return this
  }

  enable(silent?: boolean, fromParent?: boolean): Foreign {
    const was = this.disabled
    super.enable(silent, fromParent)
    if (was && !this.disabled) for (const item of this.getChildItemsToDisable()) item.enable(silent, true)
    return this
  }

  afterSetup(): void {
    if (this.disabled && !isModern && !isLegacy) {
      for (const item of this.getChildItemsToDisable()) item.disable(true, true)
    }
    super.afterSetup()
    if (this.$activeItem && this.layout.isCard) this.$activeItem.show()
  }
}
