import type { ReactNode } from 'react'
import { type GestureResponderEvent, Pressable } from 'react-native'
import { DomEvent } from '../dom/DomEvent'
import { center, colors, TAP_SIZE } from './theme'
import { Words } from './Typeface'

/** The event object that Ext's listeners get for a touch. */
export function touchEvent({ nativeEvent: { pageX, pageY } }: GestureResponderEvent, type = 'tap'): DomEvent {
  return new DomEvent({ type, pageX, pageY, pointerType: 'touch' })
}

interface Props {
  label: string
  /** A character or a few words, shown in place of the label. */
  sign?: string
  disabled?: boolean
  onTap: (event: DomEvent) => void
}

/** A small button that is part of a component, such as a field's trigger. */
export function Control({ label, sign = label, disabled, onTap }: Props): ReactNode {
  return (
    <Pressable
      role="button"
      tabIndex={-1}
      aria-label={label}
      disabled={disabled}
      onPress={event => onTap(touchEvent(event))}
      style={[center, { minWidth: TAP_SIZE - 8, minHeight: TAP_SIZE }]}
    >
      <Words style={{ color: disabled ? colors.muted : colors.accent }}>{sign}</Words>
    </Pressable>
  )
}
