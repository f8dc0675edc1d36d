import type { CSSProperties } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isModern } from '../../edition'
import { onScreen, setOnScreen } from '../../platform/screen'
import type { Foreign } from '../../types'
import { mergeStyles } from '../css'
import { WindowManager } from '../stacking'
import { Measured } from './Measured'

const config = {
  floated: false,
  modal: null as Foreign,
  hideOnMaskTap: null as boolean | null,
  alwaysOnTop: null as boolean | number | null,
}

export interface Floatable extends Configured<typeof config> {}

/** The part of a component that shows outside any container. It is in the middle unless it names its own edges. */
export abstract class Floatable extends Measured {
  static {
    builtin(this as Foreign, 'Ext.util.Floating', { config, values: { floating: false, autoShow: false } })
  }

  declare $stackIndex?: number
  declare floating: Foreign
  declare autoShow: boolean
  // Shared classes read these, which have no effect here.
  declare container?: Foreign
  declare constrain?: boolean
  declare renderTo?: Foreign
  declare resizable?: Foreign

  isFloating(): boolean {
    return Boolean(this.floating || this.floated)
  }

  isFloated(): boolean {
    return this.isFloating()
  }

  isInnerItem(): boolean {
    return !this.isLifted() && !this.isDocked()
  }

  /** Whether it lies over its parent, outside the layout. */
  isLifted(): boolean {
    return this.isFloating() || this.isPositioned()
  }

  rootStyle(): CSSProperties {
    if (!this.isLifted()) return super.rootStyle()
    const isPlaced = !this.centered && (this.isPositioned() || this.x !== undefined || this.y !== undefined)
    const place = isPlaced ? this.positionStyle() : { maxWidth: '92%', flexShrink: 1 }
    return mergeStyles(super.rootStyle(), place)
  }

  stackIndex(): number {
    return this.zIndex ?? this.$stackIndex ?? 10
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

  onHide(...args: Foreign[]): void {
    this.leaveFront()
    super.onHide(...args)
  }

  leaveFront(): void {
    WindowManager.unregister(this)
  }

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
