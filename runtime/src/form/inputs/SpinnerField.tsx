import { Button, ButtonGroup, Classes } from '@blueprintjs/core'
import { ChevronDownIcon, ChevronUpIcon } from '@blueprintjs/icons'
import type { PointerEvent, ReactNode } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { ViewProps } from '../../components/Render'
import { DomEvent } from '../../dom/DomEvent'
import { isLegacy, isModern } from '../../edition'
import type { Foreign } from '../../types'
import { keepFocus } from '../field/TriggerButtons'
import { TextField } from '../TextField'
import { TextFieldView } from '../TextFieldView'

const config = { spinUpEnabled: true, spinDownEnabled: true }
const values = { keyNavEnabled: !isLegacy, mouseWheelEnabled: !isLegacy && !isModern, repeatTriggerClick: true }

const REPEAT_DELAY = 400
const REPEAT_INTERVAL = 60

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

/** Spins once, and again while the pointer stays down. */
function startSpinning(field: SpinnerField, isUp: boolean): void {
  const pressed = new AbortController()
  let timer: ReturnType<typeof setTimeout> | undefined
  const step = (wait: number): void => {
    field.spin(isUp)
    if (field.repeatTriggerClick && !field.destroyed) timer = setTimeout(() => step(REPEAT_INTERVAL), wait)
  }
  const stop = (): void => {
    pressed.abort()
    clearTimeout(timer)
    field.onSpinEnd()
  }
  for (const type of ['pointerup', 'pointercancel']) document.addEventListener(type, stop, { signal: pressed.signal })
  field.$input?.focus()
  step(REPEAT_DELAY)
}

function SpinnerView({ handle }: ViewProps<SpinnerField>): ReactNode {
  const button = (isUp: boolean): ReactNode => (
    <Button
      className={`e2r-trigger x-form-spinner-${isUp ? 'up' : 'down'}`}
      icon={isUp ? <ChevronUpIcon /> : <ChevronDownIcon />}
      aria-label={isUp ? 'Increase' : 'Decrease'}
      disabled={handle.disabled || !(isUp ? handle.spinUpEnabled : handle.spinDownEnabled)}
      tabIndex={-1}
      onMouseDown={keepFocus}
      onPointerDown={(event: PointerEvent) => event.button === 0 && startSpinning(handle, isUp)}
    />
  )
  return (
    <TextFieldView handle={handle} input={{ role: 'spinbutton' }}>
      {handle.hasSpinButtons() && (
        <ButtonGroup vertical className={`e2r-spin-buttons ${Classes.FIXED}`}>
          {button(true)}
          {button(false)}
        </ButtonGroup>
      )}
    </TextFieldView>
  )
}
