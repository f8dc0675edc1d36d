import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import type { Foreign, Options } from '../types'

/** What covers a component while it is busy. `setLoading` and `getMasked` return it. */
export class Mask extends Observable {
  static {
    builtin(this, 'Ext.util.Mask', { values: { hidden: true } })
  }

  declare target: Foreign
  declare hidden: boolean
  declare msg?: Foreign
  declare msgCls?: string
  declare useMsg?: boolean
  declare indicator?: boolean
  declare transparent?: boolean

  /** Shows the mask with these options and no others. */
  reset({ msg, msgCls, useMsg, indicator, transparent, listeners }: Options): this {
    Object.assign(this, { msg, msgCls, useMsg, indicator, transparent })
    if (listeners) this.on(listeners)
    return this.show()
  }

  show(): this {
    return this.setHidden(false)
  }

  hide(): this {
    return this.setHidden(true)
  }

  setHidden(hidden: boolean): this {
    this.hidden = hidden
    this.target.redraw()
    return this
  }

  getHidden(): boolean {
    return this.hidden
  }

  isHidden(): boolean {
    return this.hidden
  }

  isVisible(): boolean {
    return !this.hidden
  }

  getMessage(): Foreign {
    return this.msg
  }

  setMessage(message: Foreign): this {
    this.msg = message
    return this.setHidden(this.hidden)
  }

  destroy(): void {
    this.hide()
  }
}
