import type { CSSProperties } from 'react'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { isLegacy, isModern } from '../edition'
import { createLayout, isLayoutOf } from '../layout/createLayout'
import { dockGrid, type DockGrid } from '../layout/docking'
import { Layout } from '../layout/Layout'
import type { Callback, Foreign, Options } from '../types'
import type { Box } from './Box'
import { mergingIfModern, replacing } from './configs'
import { ContainerView } from './ContainerView'
import { mergeStyles, toSpacing } from './css'
import { whileFlagged } from './flags'
import { childrenOf, Parent, showIfFloating } from './layers/Parent'
import { dockOf } from './sides'

const config = { innerCls: null as Foreign, activeItem: replacing(isModern ? 0 : null) }

export interface Container extends Omit<Configured<typeof config>, 'getActiveItem' | 'setActiveItem'> {}

/** A component with children, which its layout arranges. */
export class Container extends Parent {
  static {
    builtin(this, 'Ext.container.Container', {
      alternateClassName: ['Ext.Container', 'Ext.AbstractContainer', 'Ext.container.AbstractContainer'],
      xtype: 'container',
      config: { ...config, layout: mergingIfModern() },
      values: {
        $view: ContainerView,
        $hasBody: isModern,
        $defaultLayout: { type: Layout },
        baseCls: 'x-container',
        layoutConfig: null,
        defaultFocus: null,
        bubbleEvents: isLegacy ? ['add', 'remove'] : null,
      },
      moot: [
        'anchorSize',
        'autoSize',
        'manageBorders',
        'labelWidth',
        'labelAlign',
        'hideLabels',
        'labelSeparator',
        'tabGuard',
        'cardSwitchAnimation',
      ],
    })
  }

  /** The layout that the class has when the application names none. */
  declare $defaultLayout: Options
  declare $announcing?: boolean
  declare $activeItem?: Foreign
  declare layoutConfig: Options | null
  declare defaultFocus: Foreign

  initComponent(): void {
    super.initComponent()
    this.initItems()
    if (isModern) this.setActiveItem(this.activeItem)
  }

  getLayout(): Foreign {
    if (!this.layout?.isLayout || this.layout.owner !== this) this.layout = createLayout(this, this.layout)
    return this.layout
  }

  setLayout(given: Foreign): void {
    if (this.$collecting || !this.layout?.isLayout) this.layout = given
    else if (!isLayoutOf(this.layout, given)) {
      this.layout = createLayout(this, given)
      for (const item of this.getInnerItems()) this.layout.onAdd(item)
    } else if (typeof given === 'object') {
      const { type, ...settings } = given
      this.layout.setConfig(settings)
    }
    this.redrawItems()
  }

  /** Redraws the children too, since their styles come partly from this container. */
  redrawItems(): void {
    this.redraw()
    for (const item of this.getRefItems()) item.redraw?.()
  }

  onChildVisibility(_item: Box): void {
    if (this.layout?.relatesItems) this.redrawItems()
  }

  /** The children that the layout arranges. */
  getInnerItems(): Foreign[] {
    return childrenOf(this).filter(item => !isModern || item.isInnerItem())
  }

  get innerItems(): Foreign[] {
    return this.getInnerItems()
  }

  /** The children that lie over the body, each at a place of its own. */
  getPositionedItems(): Foreign[] {
    return childrenOf(this).filter(item => item.isPositioned() && !item.isFloating() && !item.isDocked())
  }

  /** The children along the edges, from the outermost in. */
  getDockedItems(_selector?: string): Foreign[] {
    return isModern ? childrenOf(this).filter(item => item.isDocked() && !item.isFloating()) : []
  }

  getDockedComponent(id: Foreign): Foreign {
    const docked = this.getDockedItems()
    return typeof id === 'number' ? docked[id] : docked.find(item => item === id || item.getItemId() === id)
  }

  dockGrid(): DockGrid<Box> {
    return dockGrid(this.getDockedItems().map(item => ({ key: item, side: dockOf(item) })))
  }

  styleOfChild(item: Box): CSSProperties | undefined {
    if (item.isFloating() || item.isPositioned()) return undefined
    if (this.isDockedChild(item)) return { gridArea: this.dockGrid().areas.get(item), flex: 'none' }
    return this.layout?.itemStyle?.(item)
  }

  classesOfChild(item: Box): unknown {
    if (item.isFloating() || item.isPositioned()) return undefined
    if (this.isDockedChild(item)) return `x-docked x-docked-${dockOf(item)}`
    return this.layout?.itemClasses?.(item)
  }

  isDockedChild(item: Box): boolean {
    return item.isDocked() && this.getDockedItems().includes(item)
  }

  rootStyle(): CSSProperties {
    const { padding, ...rest } = super.rootStyle()
    return isModern && this.$hasBody && this.padding ? rest : { padding, ...rest }
  }

  /** The classes and style of the element that holds the children. */
  bodyProps(): { className: unknown[]; style: CSSProperties } {
    const layout: Layout = this.getLayout()
    return {
      className: [layout.bodyClasses(), this.innerCls],
      style: mergeStyles(layout.bodyStyle(), this.scrollStyle(), isModern && { padding: toSpacing(this.padding) }),
    }
  }

  getTargetEl(): Foreign {
    return this.$hasBody ? this.elementAt(`[data-body-of="${this.$key}"]`) : this.el
  }

  getLayoutTarget(): Foreign {
    return this.getTargetEl()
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

  getAt(index: number): Foreign {
    return this.items.getAt(index)
  }

  getInnerAt(index: number): Foreign {
    return this.getInnerItems()[index]
  }

  /** Ext 3's name for `getComponent`. */
  get(id: Foreign): Foreign {
    return this.getComponent(id)
  }

  has(item: Foreign): boolean {
    return this.items.contains(item)
  }

  indexOf(item: Foreign): number {
    return this.items.indexOf(item)
  }

  innerIndexOf(item: Foreign): number {
    return this.getInnerItems().indexOf(item)
  }

  insertFirst(item: Foreign): Foreign {
    return this.insert(0, item)
  }

  insertLast(item: Foreign): Foreign {
    return this.insert(this.items.length, item)
  }

  insertBefore(item: Foreign, next: Foreign): Foreign {
    return this.moveBefore(item, next)
  }

  insertAfter(item: Foreign, previous: Foreign): Foreign {
    return this.moveAfter(item, previous)
  }

  removeAt(index: number): Foreign {
    return this.remove(this.getAt(index))
  }

  removeInnerAt(index: number): Foreign {
    return this.remove(this.getInnerAt(index))
  }

  /** Visits this container and all below it. A `false` from `fn` leaves out that component's children. */
  cascade(fn: Callback, scope?: unknown, args?: unknown[]): this {
    const visit = (item: Foreign): void => {
      if (fn.apply(scope ?? item, args ? [...args, item] : [item]) === false || !item.isContainer) return
      for (const child of [...(item.items?.items ?? [])]) visit(child)
    }
    visit(this)
    return this
  }

  findBy(fn: Callback, scope?: unknown): Foreign[] {
    const found: Foreign[] = []
    this.cascade(item => void (item !== this && fn.call(scope ?? item, item, this) === true && found.push(item)))
    return found
  }

  find(property: string, value: unknown): Foreign[] {
    return this.findBy(item => item[property] === value)
  }

  findById(id: string): Foreign {
    return this.find('id', id)[0] ?? null
  }

  findByType(xtype: Foreign, shallow?: boolean): Foreign[] {
    return this.findBy(item => item.isXType(xtype, shallow))
  }

  doLayout(): this {
    return this.updateLayout()
  }

  updateLayout(): Foreign {
    this.redrawItems()
    super.updateLayout()
    if (this.rendered && !this.isConfiguring) announceLayout(this)
    return this
  }

  /** The browser has done the layout by now, so what this changes goes into the next. */
  beforeLayout(): void {}

  afterLayout(_layout?: Layout): void {}

  afterComponentLayout(_width?: number, _height?: number, oldWidth?: number, _oldHeight?: number): void {
    if (oldWidth !== undefined) announceLayout(this)
  }

  announceReady(): void {
    if (!isModern) announceLayout(this)
    super.announceReady()
    this.getLayout().onOwnerReady()
    for (const item of [...this.items, ...(this.floatingItems ?? [])]) showIfFloating(item)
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

function announceLayout(container: Container): void {
  // A listener may well ask for another layout.
  if (isModern || container.$announcing) return
  whileFlagged(container, '$announcing', () => {
    container.beforeLayout()
    if (container.beforeLayout !== Container.prototype.beforeLayout) container.redrawItems()
    container.afterLayout(container.layout)
    container.fireEvent('afterlayout', container, container.layout)
  })
}
