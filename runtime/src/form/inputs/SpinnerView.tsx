import { Button, ButtonGroup, Classes } from '@blueprintjs/core'
import { ChevronDownIcon, ChevronUpIcon } from '@blueprintjs/icons'
import type { PointerEvent, ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import { keepFocus } from '../field/TriggerButtons'
import { TextFieldView } from '../TextFieldView'
import type { SpinnerField } from './SpinnerField'

const REPEAT_DELAY = 400

const REPEAT_INTERVAL = 60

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

export function SpinnerView({ handle }: ViewProps<SpinnerField>): ReactNode {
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
