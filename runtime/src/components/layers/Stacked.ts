import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Foreign } from '../../types'
import { WindowManager } from '../stacking'
import { Positioned } from './Positioned'

const config = {
  floated: false,
  modal: null as Foreign,
  hideOnMaskTap: null as boolean | null,
  alwaysOnTop: null as boolean | number | null,
}

export interface Stacked extends Configured<typeof config> {}

/** The part of a component that may lie over others. `Floatable` puts it there, in the way of its platform. */
export abstract class Stacked extends Positioned {
  static {
    builtin(this as Foreign, 'Ext.mixin.Stacked', { config, values: { floating: false, autoShow: false } })
  }

  declare $stackIndex?: number
  declare floating: Foreign
  declare autoShow: boolean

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

  stackIndex(): number {
    return this.zIndex ?? this.$stackIndex ?? 10
  }

  onHide(...args: Foreign[]): void {
    this.leaveFront()
    super.onHide(...args)
  }

  leaveFront(): void {
    WindowManager.unregister(this)
  }
}
