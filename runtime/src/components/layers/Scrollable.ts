import type { CSSProperties } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Foreign } from '../../types'
import { mergeStyles } from '../css'
import { Scroller } from '../Scroller'
import { Sized } from './Sized'

const config = { scrollable: null as Foreign, autoScroll: null as boolean | null }

export interface Scrollable extends Omit<Configured<typeof config>, 'getScrollable'> {}

/** The part of a component whose content scrolls. */
export abstract class Scrollable extends Sized {
  static {
    builtin(this as Foreign, 'Ext.mixin.Scrollable', { config, values: { overflowX: null, overflowY: null } })
  }

  declare $scroller?: Scroller
  declare overflowX: Foreign
  declare overflowY: Foreign

  /** The overflow of the element that holds the content. */
  scrollStyle(): CSSProperties {
    const given = this.scrollable ?? this.autoScroll
    const axes = given?.direction ?? given
    const along = (axis: 'x' | 'y', name: string): 'auto' | 'scroll' | 'hidden' | undefined => {
      if (!axes) return undefined
      const setting = typeof axes === 'object' ? (axes[axis] ?? true) : [true, 'both', axis, name].includes(axes)
      return setting === 'scroll' ? 'scroll' : setting ? 'auto' : 'hidden'
    }
    return mergeStyles({
      overflowX: this.overflowX ?? along('x', 'horizontal'),
      overflowY: this.overflowY ?? along('y', 'vertical'),
    })
  }

  connectElements(): void {
    super.connectElements()
    this.$scroller?.connect()
    if (this.scrollable?.listeners) this.getScrollable()
  }

  setOverflowXY(overflowX?: string, overflowY?: string): this {
    this.overflowX = overflowX ?? this.overflowX
    this.overflowY = overflowY ?? this.overflowY
    this.redraw()
    return this
  }

  getScrollerEl(): Foreign {
    return this.getTargetEl()
  }

  getScrollable(): Foreign {
    if (!this.$scroller && (this.scrollable || this.autoScroll)) {
      this.$scroller = new Scroller({ component: this, listeners: this.scrollable?.listeners })
      if (this.rendered) this.$scroller.connect()
    }
    return this.$scroller ?? null
  }

  scrollTo(x: Foreign, y?: Foreign, animate?: Foreign): void {
    this.getScrollable()?.scrollTo(x, y, animate)
  }

  scrollBy(x: Foreign, y?: Foreign, animate?: Foreign): void {
    this.getScrollable()?.scrollBy(x, y, animate)
  }

  getScrollX(): number {
    return this.getScrollable()?.getPosition().x ?? 0
  }

  getScrollY(): number {
    return this.getScrollable()?.getPosition().y ?? 0
  }

  setScrollX(x: number, animate?: Foreign): void {
    this.scrollTo(x, null, animate)
  }

  setScrollY(y: number, animate?: Foreign): void {
    this.scrollTo(null, y, animate)
  }
}
