import type { CSSProperties, ReactNode } from 'react'
import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import { toSpacing } from '../components/css'
import { renderAll } from '../components/Render'
import { isModern } from '../edition'
import type { Foreign, Options } from '../types'

/** Arranges a container's children, by giving CSS to their common element and to each. This one lets them flow. */
export class Layout extends Observable {
  static {
    builtin(this, 'Ext.layout.container.Auto', {
      alternateClassName: [
        'Ext.layout.Auto',
        'Ext.layout.AutoLayout',
        'Ext.layout.ContainerLayout',
        'Ext.layout.Default',
        'Ext.layout.Layout',
        'Ext.layout.container.Container',
      ],
      alias: ['layout.auto', 'layout.autocontainer', 'layout.container', 'layout.default'],
      values: {
        isLayout: true,
        isFlow: true,
        type: isModern ? 'default' : 'auto',
        $class: 'e2r-layout-auto',
        targetCls: null,
        innerCtCls: '',
        itemCls: null,
        extraCls: null,
      },
      differs: 'Nothing is animated.',
      moot: ['reserveScrollbar', 'manageOverflow', 'renderHidden', 'animation', 'animate', 'animatePolicy'],
    })
  }

  declare $class: string
  declare type: string
  declare owner: Foreign
  declare container: Foreign
  /** Whether text can stand between the children as it is. */
  declare isFlow: boolean
  /** Whether a child's style depends on the other children. */
  declare relatesItems?: boolean
  declare targetCls: string | null
  declare innerCtCls: string
  declare itemCls: string | null
  declare extraCls: string | null

  configChanged(): void {
    if (!this.isConfiguring) this.owner?.redrawItems()
  }

  bodyClasses(): unknown {
    return [this.$class, this.targetCls, this.innerCtCls]
  }

  bodyStyle(): CSSProperties | undefined {
    return undefined
  }

  itemClasses(_item: Foreign): unknown {
    return [this.itemCls, this.extraCls]
  }

  itemStyle(_item: Foreign): CSSProperties | undefined {
    return undefined
  }

  renderItems(items: Foreign[]): ReactNode {
    return renderAll(items)
  }

  getLayoutItems(): Foreign[] {
    return this.owner.getInnerItems()
  }

  getVisibleItems(): Foreign[] {
    return this.getLayoutItems().filter(item => !item.hidden)
  }

  getContainer(): Foreign {
    return this.owner
  }

  getTarget(): Foreign {
    return this.owner.getTargetEl()
  }

  /** Ext 3's way to lay the children out again. */
  layout(): void {
    this.owner.updateLayout()
  }

  /** The layout has its owner, which has no children yet. */
  initLayout(): void {}

  onAdd(_item: Foreign): void {}

  onRemove(_item: Foreign, _destroying?: boolean): void {}

  onOwnerReady(): void {
    if (this.beginLayout === Layout.prototype.beginLayout) return
    const run = (): void => this.beginLayout({ target: this.owner })
    this.owner.on('afterlayout', run)
    this.owner.on('resize', run)
    run()
  }

  /** An application's own layout may adjust classes here. It runs at first, and after each change of size. */
  beginLayout(_context: Options): void {}

  get innerCt(): Foreign {
    return this.getTarget()
  }

  /** Children change at once. Code that adjusts the animation still needs something to talk to. */
  getAnimation(): Options {
    return { setReverse() {}, setDuration() {}, setDirection() {}, enable() {}, disable() {} }
  }

  setAnimation(): void {}
}

/** The sum of an item's margins across and down, as CSS. */
export function marginsOf(item: Foreign): { across: string; down: string } {
  const sides = (toSpacing(item.margin) ?? '0').split(' ').map(side => (/^-?[\d.]+\D/.test(side) ? side : '0px'))
  const [top, right = top, bottom = top, left = right] = sides
  return { across: `(${left} + ${right})`, down: `(${top} + ${bottom})` }
}
