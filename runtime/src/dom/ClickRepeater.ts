import { builtin } from '../class/define'
import { PlainObservable } from '../class/Observable'
import { isPlainObject } from '../class/plain'
import type { Foreign, Options } from '../types'
import { getDoc, getElement } from './DomElement'
import type { DomEvent } from './DomEvent'

/** Fires `click` again and again while the mouse is held down on an element. */
export class ClickRepeater extends PlainObservable {
  static {
    builtin(this, 'Ext.util.ClickRepeater', {
      values: {
        el: null,
        interval: 20,
        delay: 250,
        pressedCls: null,
        handler: null,
        scope: null,
        disabled: false,
        preventDefault: true,
      },
    })
  }

  declare el: Foreign
  declare interval: number
  declare delay: number
  declare pressedCls: string | null
  declare handler: Foreign
  declare scope: Foreign
  declare disabled: boolean
  declare preventDefault: boolean
  declare timer?: number

  construct(target: Foreign, config?: Options): void {
    const given = isPlainObject(target) ? target : { ...config, el: target }
    Object.assign(this, given, { el: getElement(given.el) })
    super.construct()
    if (this.handler) this.on('click', this.handler, this.scope)
    this.mon(this.el, 'mousedown', this.onPress, this)
    this.mon(this.el, 'click', () => {}, this, { preventDefault: this.preventDefault })
  }

  onPress(event: DomEvent): void {
    if (this.disabled) return
    const click = (wait: number) => {
      this.timer = setTimeout(() => click(this.interval), wait)
      this.fireEvent('click', this, event)
    }
    this.el.addCls(this.pressedCls)
    this.mon(getDoc(), 'mouseup', this.onRelease, this)
    this.fireEvent('mousedown', this, event)
    click(this.delay || this.interval)
  }

  onRelease(event: DomEvent): void {
    this.mun(getDoc(), 'mouseup')
    clearTimeout(this.timer)
    this.el.removeCls(this.pressedCls)
    this.fireEvent('mouseup', this, event)
  }

  enable(): void {
    this.setDisabled(false)
  }

  disable(): void {
    this.setDisabled(true)
  }

  setDisabled(disabled: boolean): void {
    this.disabled = disabled
    if (disabled) clearTimeout(this.timer)
  }

  destroy(): void {
    this.disable()
    super.destroy()
  }
}
