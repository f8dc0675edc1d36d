import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { DomEvent } from '../../dom/DomEvent'
import { isLegacy, isModern } from '../../edition'
import type { Foreign } from '../../types'
import { TextField } from '../TextField'
import { SpinnerView } from './SpinnerView'

const config = { spinUpEnabled: true, spinDownEnabled: true }
const values = { keyNavEnabled: !isLegacy, mouseWheelEnabled: !isLegacy && !isModern, repeatTriggerClick: true }

type Values = typeof values

export interface SpinnerField extends Values, Configured<typeof config> {}

/** A text field with up and down buttons. A subclass gives them a meaning in `onSpinUp` and `onSpinDown`. */
export class SpinnerField extends TextField {
  static {
    builtin(this, 'Ext.form.field.Spinner', {
      toolkit: 'classic',
      alternateClassName: 'Ext.form.Spinner',
      xtype: 'spinnerfield',
      config,
      values: { ...values, $view: SpinnerView },
    })
  }

  initEvents(): void {
    super.initEvents()
    if (!this.mouseWheelEnabled) return
    this.$input?.addEventListener('wheel', event => this.onMouseWheel(new DomEvent(event)), { passive: false })
  }

  onMouseWheel(event: DomEvent): void {
    const delta = event.getWheelDelta()
    if (!this.hasFocus || !delta) return
    event.stopEvent()
    this.spin(delta > 0)
    this.onSpinEnd()
  }

  hasSpinButtons(): boolean {
    return !this.hideTrigger && !this.readOnly
  }

  onSpinUp(): void {}

  onSpinDown(): void {}

  onSpinEnd(): void {
    this.fireEvent('spinend', this)
  }

  spinUp(): void {
    if (!this.spinUpEnabled || this.disabled || this.readOnly) return
    this.fireEvent('spin', this, 'up')
    this.fireEvent('spinup', this)
    this.onSpinUp()
  }

  spinDown(): void {
    if (!this.spinDownEnabled || this.disabled || this.readOnly) return
    this.fireEvent('spin', this, 'down')
    this.fireEvent('spindown', this)
    this.onSpinDown()
  }

  spin(isUp: Foreign): void {
    if (isUp) this.spinUp()
    else this.spinDown()
  }

  onKeyDown(event: DomEvent): void {
    if (this.keyNavEnabled && isSpinKey(event)) {
      event.preventDefault()
      this.spin(event.getKey() === event.UP)
    }
    super.onKeyDown(event)
  }

  onKeyUp(event: DomEvent): void {
    if (this.keyNavEnabled && isSpinKey(event)) this.onSpinEnd()
    super.onKeyUp(event)
  }
}

function isSpinKey(event: DomEvent): boolean {
  return event.getKey() === event.UP || event.getKey() === event.DOWN
}
