import type { CSSProperties } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isModern } from '../../edition'
import { createLayout, isLayoutOf } from '../../layout/createLayout'
import { dockGrid, type DockGrid } from '../../layout/docking'
import { Layout } from '../../layout/Layout'
import type { Foreign, Options } from '../../types'
import type { Box } from '../Box'
import { mergingIfModern } from '../configs'
import { mergeStyles, toSpacing } from '../css'
import { whileFlagged } from '../flags'
import { dockOf } from '../sides'
import { Indexed } from './Indexed'
import { childrenOf, showIfFloating } from './Parent'

const config = { innerCls: null as Foreign }

export interface Arranged extends Configured<typeof config> {}

/** The part of a container that has a layout for its inner children, and docks or positions the others. */
export abstract class Arranged extends Indexed {
  static {
    builtin(this as Foreign, 'Ext.mixin.Arranged', {
      config: { ...config, layout: mergingIfModern() },
      values: { $defaultLayout: { type: Layout }, layoutConfig: null },
    })
  }

  /** The layout that the class has when the application names none. */
  declare $defaultLayout: Options
  declare $announcing?: boolean
  declare layoutConfig: Options | null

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

  getInnerAt(index: number): Foreign {
    return this.getInnerItems()[index]
  }

  innerIndexOf(item: Foreign): number {
    return this.getInnerItems().indexOf(item)
  }

  removeInnerAt(index: number): Foreign {
    return this.remove(this.getInnerAt(index))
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
}

function announceLayout(container: Arranged): void {
  // A listener may well ask for another layout.
  if (isModern || container.$announcing) return
  whileFlagged(container, '$announcing', () => {
    container.beforeLayout()
    if (container.beforeLayout !== Arranged.prototype.beforeLayout) container.redrawItems()
    container.afterLayout(container.layout)
    container.fireEvent('afterlayout', container, container.layout)
  })
}
