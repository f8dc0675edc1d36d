import type { ReactNode } from 'react'
import { Pressable, View } from 'react-native'
import { Frame } from '../../platform/Frame'
import { viewStyle } from '../../platform/styles'
import { colors, fill, row, ruled, TAP_SIZE } from '../../platform/theme'
import { Typeface } from '../../platform/Typeface'
import { Html } from '../../template/Html'
import type { Foreign } from '../../types'
import type { Labelable } from './Labelable'
import { placeLabel } from './labelPlacement'

interface Props {
  handle: Labelable
  /** What a tap on the label does. It gives the field the focus otherwise. */
  onLabelPress?: () => void
  children: ReactNode
  // Shared views pass these, which are meant for the web.
  className?: string
  body?: object
}

const DIRECTIONS: Record<string, 'row' | 'row-reverse' | undefined> = { left: 'row', right: 'row-reverse' }

/** The outermost view of a field: its label, its control, and its error message. */
export function LabelFrame({ handle, onLabelPress, children }: Props): ReactNode {
  const field: Foreign = handle
  const { shown, align, width } = placeLabel(handle)
  const flexDirection = DIRECTIONS[align] ?? 'column'
  const label = shown && (
    <Pressable
      accessible={false}
      tabIndex={-1}
      disabled={Boolean(handle.disabled)}
      onPress={onLabelPress ?? (() => field.focus())}
      style={flexDirection === 'column' ? { paddingTop: 8 } : [row, { paddingRight: 8 }, viewStyle({ width })]}
    >
      <Typeface style={{ color: colors.muted }}>
        <Html value={handle.required ? `${handle.getFieldLabel()} *` : handle.getFieldLabel()} />
      </Typeface>
    </Pressable>
  )
  return (
    <Frame handle={field} style={[ruled, { paddingHorizontal: 12, opacity: handle.disabled ? 0.5 : 1 }]}>
      <View style={[fill, { flexDirection }]}>
        {label}
        <View style={[fill, row, { minHeight: TAP_SIZE }, flexDirection !== 'column' && { flexBasis: '0%' }]}>
          {children}
        </View>
      </View>
      <Typeface style={{ color: colors.danger, fontSize: 13 }}>
        <Html value={handle.preventMark ? '' : handle.getActiveError()} />
      </Typeface>
    </Frame>
  )
}

/** Names a control after its label. */
export function labelling(handle: Labelable): { 'aria-label'?: string } {
  const text = handle.getFieldLabel()
  return { 'aria-label': typeof text === 'string' && text ? text : undefined }
}
