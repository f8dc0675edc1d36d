import type { CSSProperties, ReactNode } from 'react'
import { builtin } from '../class/define'
import { flushUnlessBatched } from '../components/rendering'
import { isLegacy, isModern } from '../edition'
import type { Foreign } from '../types'
import { FitLayout } from './FitLayout'

/** Shows one child at a time. A modern container keeps track of which by itself, and calls `switchItem`. */
export class CardLayout extends FitLayout {
  static {
    builtin(this, 'Ext.layout.container.Card', {
      alternateClassName: ['Ext.layout.Card', 'Ext.layout.CardLayout'],
      alias: 'layout.card',
      values: { type: 'card', isCard: true, relatesItems: true, deferredRender: isModern, activeItem: undefined },
      moot: ['layoutOnCardChange', 'anchor', 'hideInactive'],
    })
  }

  declare deferredRender: boolean
  declare activeItem: Foreign

  itemStyle(item: Foreign): CSSProperties | undefined {
    return item === this.getActiveItem() ? undefined : { display: 'none' }
  }

  renderItems(items: Foreign[]): ReactNode {
    const active = this.getActiveItem()
    return super.renderItems(items.filter(item => item === active || item.rendered || !this.deferredRender))
  }

  getActiveItem(): Foreign {
    if (isModern || this.activeItem?.isComponent || this.activeItem === null) return this.activeItem ?? null
    // Until one is chosen, the configs decide.
    const wanted = this.activeItem ?? this.owner.activeItem ?? (isLegacy ? undefined : 0)
    return this.owner.getComponent(wanted) ?? null
  }

  onAdd(item: Foreign): void {
    if (isModern && item.isInnerItem() && this.getLayoutItems().length > 1) item.hide()
    else if (isModern ? item.isInnerItem() : this.owner.rendered && item !== this.getActiveItem()) item.hidden = true
  }

  /** Fixes which child is active, and marks the others as hidden. */
  settle(): void {
    const active = this.getActiveItem()
    if (active) this.activeItem = active
    if (!isLegacy) active?.fireEvent('beforeactivate', active)
    for (const item of this.getLayoutItems()) item.hidden = item !== active
  }

  initLayout(): void {
    if (!isModern) this.owner.on('beforerender', this.settle, this, { priority: -1000 })
  }

  onOwnerReady(): void {
    super.onOwnerReady()
    const item = !isModern && this.getActiveItem()
    if (item) item.fireEvent('activate', item)
  }

  onRemove(item: Foreign, destroying?: boolean): void {
    if (item === this.activeItem) this.activeItem = undefined
    if (item === this.owner.activeItem && !isModern) this.owner.activeItem = null
    if (!destroying) item.hidden = false
  }

  switchItem(item: Foreign, old: Foreign): void {
    this.activeItem = item
    this.owner.redrawItems()
    if (old?.ownerCt === this.owner) old.hide()
    if (this.owner.initialized) item.show()
    if (this.owner.rendered) flushUnlessBatched()
  }

  /** Returns the new card, or false if nothing has changed. */
  setActiveItem(given: Foreign): Foreign {
    if (isModern) return this.owner.setActiveItem(given)
    const old = this.getActiveItem()
    const item = this.owner.findOrAdd(given)
    if (!item || (item === old && this.activeItem === item)) return false
    const leaving = old === item ? null : old
    if (!isLegacy && !item.fireEvent('beforeactivate', item, leaving)) return false
    if (!isLegacy && leaving && !leaving.fireEvent('beforedeactivate', leaving, item)) return false

    this.activeItem = item
    this.owner.redrawItems()
    if (!this.owner.rendered) return item
    if (!item.rendered && !isLegacy) flushUnlessBatched()
    leaving?.hide()
    leaving?.fireEvent('deactivate', leaving, ...(isLegacy ? [] : [item]))
    if (!item.rendered) flushUnlessBatched()
    item.show()
    item.fireEvent('activate', item, ...(isLegacy ? [] : [leaving]))
    return item
  }

  getNext(wrap?: boolean): Foreign {
    const items = this.getLayoutItems()
    return items[items.indexOf(this.getActiveItem()) + 1] ?? (wrap ? items[0] : false)
  }

  getPrev(wrap?: boolean): Foreign {
    const items = this.getLayoutItems()
    return items[items.indexOf(this.getActiveItem()) - 1] ?? (wrap ? items.at(-1) : false)
  }

  next(_animate?: unknown, wrap?: boolean): Foreign {
    return this.setActiveItem(this.getNext(wrap))
  }

  prev(_animate?: unknown, wrap?: boolean): Foreign {
    return this.setActiveItem(this.getPrev(wrap))
  }

  previous(): Foreign {
    return this.prev()
  }
}
