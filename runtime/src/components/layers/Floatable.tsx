import type { CSSProperties } from 'react'
import { createPortal } from 'react-dom'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isModern } from '../../edition'
import type { Foreign } from '../../types'
import { type Point, pointOf } from '../alignment'
import { mergeStyles } from '../css'
import { nodeOf } from '../elements'
import { connectFloating } from '../floating'
import { Render } from '../Render'
import { flush } from '../rendering'
import { WindowManager } from '../stacking'
import { addToStage, type StageEntry } from '../stage'
import { Stacked } from './Stacked'

const config = {
  draggable: false as Foreign,
  resizable: false as Foreign,
  renderTo: null as Foreign,
}

export interface Floatable extends Configured<typeof config> {}

/** The part of a component that shows outside any container: over the page, or in one of the page's own elements. */
export abstract class Floatable extends Stacked {
  static {
    builtin(this as Foreign, 'Ext.util.Floating', {
      config,
      values: {
        autoRender: false,
        fixed: false,
        constrain: false,
        constrainHeader: false,
        focusOnToFront: true,
        toFrontOnShow: true,
        resizeHandles: 'all',
      },
      moot: ['shim', 'shadowOffset', 'animateShadow', 'liveDrag', 'simpleDrag', 'ghost'],
    })
  }

  declare $stage?: StageEntry
  declare $slot?: HTMLElement
  /** What had the focus before this component took it. */
  declare $focusBefore?: HTMLElement | null
  declare autoRender: Foreign
  /** Whether it stays where it is in the window while the page scrolls. */
  declare fixed: boolean
  declare constrain: boolean
  declare constrainHeader: boolean
  declare focusOnToFront: boolean
  declare toFrontOnShow: boolean
  declare resizeHandles: string
  declare container?: Foreign
  declare alignTarget?: Foreign

  rootClasses(): unknown[] {
    const lifted = this.isLifted()
    return [super.rootClasses(), lifted && 'e2r-floating', lifted && this.centered && 'e2r-centered']
  }

  rootStyle(): CSSProperties {
    if (!this.isLifted()) return super.rootStyle()
    return mergeStyles(
      { zIndex: this.stackIndex() },
      super.rootStyle(),
      this.positionStyle(),
      this.fixed && { position: 'fixed' },
    )
  }

  setPagePosition(x: Foreign, y?: Foreign): this {
    if (!this.fixed || typeof x !== 'number') return super.setPagePosition(x, y)
    return this.setPosition(x - window.scrollX, y - window.scrollY)
  }

  /** Shows a component that has no parent inside an element, before its child number `position` if that is given. */
  render(target?: Foreign, position?: Foreign): Foreign {
    if (this.$stage || this.$node) return this
    const parent = target ? nodeOf(target) : floatingHost(this)
    if (!parent) throw new Error(`${this.$className} cannot be rendered to "${target}": there is no such element`)
    const next = typeof position === 'number' ? parent.children[position] : position && nodeOf(position)
    // A portal can only append, so a place among other nodes takes an element of its own.
    this.$slot = next ? parent.insertBefore(document.createElement('div'), next as Node) : undefined
    this.$slot?.style.setProperty('display', 'contents')
    this.$stage = addToStage(createPortal(<Render handle={this as Foreign} />, this.$slot ?? parent))
    flush()
    return this
  }

  updateRenderTo(target: Foreign): void {
    this.leaveStage()
    if (target) this.render(target)
  }

  leaveStage(): void {
    this.$stage?.remove()
    this.$slot?.remove()
    this.$stage = this.$slot = undefined
    this.$node = null
  }

  renderOnShow(): void {
    if (this.isFloating()) this.render()
    else if (this.autoRender) this.render(this.autoRender === true ? document.body : this.autoRender)
    else if (this.isPositioned() && !this.ownerCt) this.render(document.body)
  }

  show(...args: Foreign[]): Foreign {
    if (this.isFloating() && this.isVisible()) return this.toFront()
    const neverShown = isModern && !this.hidden && !this.rendered && this.isFloating()
    // A floated component that starts out visible still announces its first showing.
    if (neverShown) this.hidden = true
    return super.show(...args)
  }

  afterShow(...args: Foreign[]): void {
    if (this.isFloating() && this.rendered) {
      this.placeOnShow()
      this.$focusBefore = document.activeElement as HTMLElement
      if (this.toFrontOnShow) this.toFront()
    }
    super.afterShow(...args)
  }

  /** Gives a floating component its first position, which is the middle unless it has another. */
  placeOnShow(): void {
    if (this.isPositioned()) return
    if (this.x === undefined || this.y === undefined) {
      const given = { x: this.x, y: this.y }
      this.suspendEvent('move')
      this.center().setPosition(given)
      this.resumeEvent('move')
    }
    if (this.constrain || this.constrainHeader) this.doConstrain()
  }

  leaveFront(): void {
    if (this.$node?.contains(document.activeElement)) this.$focusBefore?.focus({ preventScroll: true })
    this.$focusBefore = null
    super.leaveFront()
  }

  showAt(x: Foreign, y?: Foreign): this {
    if (x && typeof x === 'object') return this.showAt(...pointOf(x))
    this.setPosition(x, y)
    this.show()
    return this
  }

  showBy(target: Foreign, alignment?: string | null, offset?: Point | null): this {
    if (isModern && !this.isFloating()) {
      this.floated = true
      this.ownerCt?.redrawItems()
      flush()
    }
    this.alignTarget = target
    // The `show` listeners expect to find it in place, and it has no size until it is shown.
    const place = { fn: () => this.alignTo(target, alignment, offset), priority: 1000, single: true }
    if (this.isVisible()) place.fn()
    else this.on('show', place)
    this.show()
    this.un('show', place.fn)
    return this
  }

  toFront(preventFocus?: boolean): this {
    if (!this.isVisible()) return this
    WindowManager.bringToFront(this)
    if (!preventFocus && this.focusOnToFront && !this.$node?.contains(document.activeElement)) this.focus()
    return this
  }

  toBack(): this {
    WindowManager.sendToBack(this)
    return this
  }

  setActive(active: boolean, _next?: Foreign): void {
    if (!isModern) this.fireEvent(active ? 'activate' : 'deactivate', this)
  }

  onMaskTap(): void {
    if (this.hideOnMaskTap) this.hide()
    else if (this.fireEvent('maskclick', this) !== false) this.focus()
  }

  connectElements(): void {
    super.connectElements()
    connectFloating(this)
  }
}

/** A constrained component floats within its owner's body, and any other over the whole page. */
function floatingHost(component: Floatable): HTMLElement {
  const owner = component.floatParent ?? component.ownerCt
  const inside = owner?.rendered && (component.constrain || component.constrainHeader) && !component.constrainTo
  return (inside && nodeOf(owner.getTargetEl())) || document.body
}
