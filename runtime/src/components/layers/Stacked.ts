import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Foreign } from '../../types'
import { followContainers, isOutOfSight, waitingToShow } from '../floatingChildren'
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

  show(...args: Foreign[]): Foreign {
    waitingToShow.delete(this)
    if (!isOutOfSight(this)) return super.show(...args)
    waitingToShow.add(this)
    return this
  }

  hide(...args: Foreign[]): Foreign {
    waitingToShow.delete(this)
    return super.hide(...args)
  }

  afterShow(...args: Foreign[]): void {
    super.afterShow(...args)
    followContainers()
  }

  onHide(...args: Foreign[]): void {
    this.leaveFront()
    super.onHide(...args)
    followContainers()
  }

  leaveFront(): void {
    waitingToShow.delete(this)
    WindowManager.unregister(this)
  }
}
