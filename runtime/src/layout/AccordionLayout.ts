import type { CSSProperties } from 'react'
import { builtin } from '../class/define'
import { whileFlagged } from '../components/flags'
import { isLegacy } from '../edition'
import type { Foreign } from '../types'
import { VBoxLayout } from './BoxLayout'

/** A column of collapsible panels, of which one is open unless `multi` allows more. */
export class AccordionLayout extends VBoxLayout {
  static {
    builtin(this, 'Ext.layout.container.Accordion', {
      alternateClassName: ['Ext.layout.Accordion', 'Ext.layout.AccordionLayout'],
      alias: 'layout.accordion',
      values: {
        type: 'accordion',
        align: 'stretch',
        relatesItems: true,
        itemCls: 'x-accordion-item',
        fill: true,
        multi: false,
        titleCollapse: true,
        hideCollapseTool: false,
        collapseFirst: undefined,
        activeOnTop: false,
      },
      moot: ['autoWidth', 'sequence'],
    })
  }

  declare fill: boolean
  declare multi: boolean
  declare titleCollapse: boolean
  declare hideCollapseTool: boolean
  declare collapseFirst?: boolean
  declare activeOnTop: boolean
  declare activeItem?: Foreign
  /** True while this layout itself opens or closes a panel. */
  declare $switching?: boolean

  itemStyle(item: Foreign): CSSProperties {
    return { flex: this.fill && !item.collapsed ? `${item.flex || 1} 1 0%` : 'none' }
  }

  onAdd(item: Foreign): void {
    if (!item.isPanel) return
    const others = this.getExpanded().filter(each => each !== item)
    // The first panel is open, unless a later one asks to be.
    if (!this.multi && item.initialConfig.collapsed === false) for (const other of others) other.collapsed = true
    else if (!this.multi && others.length) item.collapsed = true
    if (!item.collapsed) this.activeItem = item
    item.collapseFirst = this.collapseFirst ?? item.collapseFirst
    item.titleCollapse ??= this.titleCollapse
    item.hideCollapseTool ||= this.hideCollapseTool
    item.setCollapsible(true)
    item.on({ beforeexpand: this.onExpanding, beforecollapse: this.onCollapsing, scope: this, priority: -1000 })
  }

  onRemove(item: Foreign): void {
    item.un({ beforeexpand: this.onExpanding, beforecollapse: this.onCollapsing, scope: this })
    if (!this.multi && !this.owner.$emptying && !this.getExpanded().length) this.getVisibleItems()[0]?.expand?.()
  }

  getExpanded(): Foreign[] {
    return this.getVisibleItems().filter(item => item.isPanel && !item.collapsed)
  }

  setActiveItem(item: Foreign): void {
    this.owner.getComponent(item)?.expand()
  }

  onExpanding(item: Foreign): void {
    this.activeItem = item
    if (this.multi || this.$switching) return
    whileFlagged(this, '$switching', () => this.getExpanded().forEach(other => other.collapse()))
    if (this.activeOnTop) this.owner.move(item, 0)
  }

  onCollapsing(item: Foreign): void {
    if (this.multi || this.$switching || isLegacy) return
    const next = item.nextSibling(':not([hidden])') ?? item.previousSibling(':not([hidden])')
    whileFlagged(this, '$switching', () => next?.expand?.())
  }
}
