import type { CSSProperties } from 'react'
import { builtin } from '../../class/define'
import { isModern } from '../../edition'
import { onScreen, setOnScreen } from '../../platform/screen'
import type { Foreign } from '../../types'
import { mergeStyles } from '../css'
import { WindowManager } from '../stacking'
import { Measured } from './Measured'

/** The part of a component that shows outside any container. It is in the middle unless it names its own edges. */
export abstract class Floatable extends Measured {
  static {
    builtin(this as Foreign, 'Ext.util.Floating')
  }

  // Shared classes read these, which have no effect here.
  declare container?: Foreign
  declare constrain?: boolean
  declare renderTo?: Foreign
  declare resizable?: Foreign

  rootStyle(): CSSProperties {
    if (!this.isLifted()) return super.rootStyle()
    const isPlaced = !this.centered && (this.isPositioned() || this.x !== undefined || this.y !== undefined)
    const place = isPlaced ? this.positionStyle() : { maxWidth: '92%', flexShrink: 1 }
    return mergeStyles(super.rootStyle(), place)
  }

  render(_target?: Foreign, _position?: Foreign): Foreign {
    if (this.isFloating() || !this.ownerCt) setOnScreen(this as Foreign, true)
    return this
  }

  leaveStage(): void {
    setOnScreen(this as Foreign, false)
  }

  renderOnShow(): void {
    if (this.isLifted()) this.render()
  }

  show(...args: Foreign[]): Foreign {
    if (this.isFloating() && this.isVisible()) return this.toFront()
    // A floated component that starts out visible still announces its first showing.
    if (isModern && this.isFloating() && !onScreen.has(this as Foreign)) this.hidden = true
    return super.show(...args)
  }

  /** React Native draws a moment after `show`, but Ext code expects the answer at once. */
  isVisible(deep?: boolean): boolean {
    return onScreen.has(this as Foreign) ? !this.hidden : super.isVisible(deep)
  }

  afterShow(...args: Foreign[]): void {
    if (this.isFloating()) this.toFront().placeOnShow()
    super.afterShow(...args)
  }

  placeOnShow(): void {}

  showAt(x: Foreign, y?: Foreign): Foreign {
    return this.setPosition(x, y).show()
  }

  /** A phone has no room beside the target, so this shows the component in the middle. */
  showBy(..._args: Foreign[]): Foreign {
    this.floated = true
    this.ownerCt?.redrawItems()
    return this.center().show()
  }

  alignTo(..._args: Foreign[]): this {
    return this.center()
  }

  center(): this {
    this.setCentered(true)
    return this
  }

  toFront(): this {
    WindowManager.bringToFront(this)
    return this
  }

  setActive(_active: boolean, _next?: Foreign): void {}

  onMaskTap(): void {
    if (this.hideOnMaskTap) this.hide()
    else this.fireEvent('maskclick', this)
  }
}
