import type { CSSProperties } from 'react'
import { builtin } from '../../class/define'
import { classList } from '../../components/css'
import { commit } from '../../components/rendering'
import type { DomEvent } from '../../dom/DomEvent'
import type { Foreign } from '../../types'
import { StoreRows } from './StoreRows'

/** The part of a view that finds the element of a record, and the record of an element. */
export abstract class ItemNodes extends StoreRows {
  static {
    builtin(this as Foreign, 'Ext.view.ItemNodes', {
      values: { itemSelector: null, overItemCls: null, trackOver: false },
    })
  }

  declare $recordOf: WeakMap<Element, Foreign>
  /** Set by the React view, which alone knows where a row is that it has not rendered. */
  declare $scrollToRow?: (index: number, align: 'start' | 'center') => void
  /** The element that scrolls, where that is not the view's own. */
  declare $scrollerSelector?: string
  declare itemSelector: string
  declare overItemCls: string | null
  declare highlightedItem?: HTMLElement

  initComponent(): void {
    this.$recordOf = new WeakMap()
    super.initComponent()
  }

  getItemSelector(): string {
    return this.itemSelector
  }

  getNodes(start?: number, end?: number): HTMLElement[] {
    commit()
    const nodes = [...(this.$node?.querySelectorAll<HTMLElement>(this.itemSelector) ?? [])].filter(node =>
      this.$recordOf.has(node),
    )
    return start === undefined
      ? nodes
      : nodes.filter(node => this.indexOf(node) >= start && this.indexOf(node) <= (end ?? Infinity))
  }

  /** The element for a record, an index or an element's id. It is null while the record is scrolled far out of sight. */
  getNode(given: Foreign): HTMLElement | null {
    if (given instanceof Element) return this.findItemByChild(given)
    if (typeof given === 'string') return document.getElementById(given)
    return this.getNodeByRecord(typeof given === 'number' ? this.store?.getAt(given) : given)
  }

  getNodeByRecord(record: Foreign): HTMLElement | null {
    return this.getNodes().find(node => this.$recordOf.get(node) === record) ?? null
  }

  findItemByChild(child: Foreign): HTMLElement | null {
    let node = child?.dom ?? child
    while (node && !this.$recordOf.has(node)) node = node.parentElement
    return node ?? null
  }

  /** Ext 3's name for `findItemByChild`. */
  findItemFromChild(child: Foreign): HTMLElement | null {
    return this.findItemByChild(child)
  }

  findTargetByEvent(event: DomEvent): HTMLElement | null {
    return this.findItemByChild(event.target)
  }

  getRecord(given: Foreign): Foreign {
    if (typeof given === 'number') return this.store.getAt(given)
    return given?.isModel ? given : this.$recordOf.get(this.findItemByChild(given)!)
  }

  getRecords(nodes: HTMLElement[]): Foreign[] {
    return nodes.map(node => this.getRecord(node))
  }

  indexOf(given: Foreign): number {
    if (typeof given === 'number') return given
    const record = (given?.dom ?? given) instanceof Element ? this.getRecord(given) : given
    const index = (record && this.store?.indexOf(record)) ?? -1
    // A record that has just been removed is reported at the place that it had.
    return index < 0 && this.$rows ? this.getViewRange().indexOf(record) : index
  }

  addItemCls(item: Foreign, names: string): void {
    this.getNode(item)?.classList.add(...classList(names))
  }

  removeItemCls(item: Foreign, names: string): void {
    this.getNode(item)?.classList.remove(...classList(names))
  }

  highlightItem(item: HTMLElement): void {
    this.clearHighlight()
    this.highlightedItem = item
    item.classList.add(...classList(this.overItemCls))
    this.fireEvent('highlightitem', this, item)
  }

  clearHighlight(): void {
    const item = this.highlightedItem
    if (!item) return
    this.highlightedItem = undefined
    item.classList.remove(...classList(this.overItemCls))
    this.fireEvent('unhighlightitem', this, item)
  }

  getScrollerEl(): Foreign {
    return this.$scrollerSelector ? this.elementAt(this.$scrollerSelector) : super.getScrollerEl()
  }

  scrollStyle(): CSSProperties {
    return this.$scrollerSelector ? {} : super.scrollStyle()
  }

  scrollToTop(): void {
    this.$scrollToRow?.(0, 'start')
  }

  scrollToRecord(record: Foreign): void {
    const node = this.getNode(record)
    const index = this.getRows().indexOf(record)
    if (node) node.scrollIntoView({ block: 'nearest' })
    else if (index >= 0) this.$scrollToRow?.(index, 'center')
  }
}
