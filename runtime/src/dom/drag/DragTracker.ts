import { builtin } from '../../class/define'
import { PlainObservable } from '../../class/Observable'
import type { Foreign, Options } from '../../types'
import { getElement } from '../DomElement'
import { DomEvent } from '../DomEvent'
import { followPointer } from './pointer'

/** Reports a drag on an element, and moves nothing itself. */
export class DragTracker extends PlainObservable {
  static {
    builtin(this, 'Ext.dd.DragTracker', {
      values: { el: null, delegate: null, tolerance: 5, disabled: false, active: false },
    })
  }

  declare el: Foreign
  declare delegate: string | null
  declare tolerance: number
  declare disabled: boolean
  declare active: boolean
  declare dragTarget: Element
  declare startXY: number[]
  declare lastXY: number[]

  construct(config?: Options): void {
    Object.assign(this, config)
    super.construct()
    if (this.el) this.initEl(this.el)
  }

  initEl(element: Foreign): void {
    this.el = getElement(element)
    this.mon(this.el, 'mousedown', this.onMouseDown, this, { delegate: this.delegate })
  }

  onBeforeStart(_event: DomEvent): Foreign {}
  onStart(_event: DomEvent): void {}
  onDrag(_event: DomEvent): void {}
  onEnd(_event: DomEvent): void {}

  onMouseDown(press: DomEvent, target: Element): void {
    this.dragTarget = this.delegate ? target : this.el.dom
    this.startXY = this.lastXY = press.getXY()
    if (this.disabled || !this.fireEvent('mousedown', this, press) || this.onBeforeStart(press) === false) return
    press.preventDefault()
    const report = (hook: 'onStart' | 'onDrag' | 'onEnd', name: string, native: PointerEvent) => {
      const event = new DomEvent(native)
      this.lastXY = event.getXY()
      this.active = hook !== 'onEnd'
      this[hook](event)
      this.fireEvent(name, this, event)
    }
    const end = (event: PointerEvent, hasBegun: boolean) => {
      this.fireEvent('mouseup', this, new DomEvent(event))
      if (hasBegun) report('onEnd', 'dragend', event)
    }
    followPointer(
      press.browserEvent,
      { begin: event => report('onStart', 'dragstart', event), move: event => report('onDrag', 'drag', event), end },
      this.tolerance,
    )
  }

  getDragTarget(): Element {
    return this.dragTarget
  }

  getXY(): number[] {
    return this.lastXY
  }

  getOffset(): number[] {
    return this.lastXY.map((value, axis) => value - this.startXY[axis])
  }

  enable(): void {
    this.disabled = false
  }

  disable(): void {
    this.disabled = true
  }
}
