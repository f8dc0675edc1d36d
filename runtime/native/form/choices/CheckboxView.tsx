import type { ReactNode } from 'react'
import { Pressable, View } from 'react-native'
import type { ViewProps } from '../../components/Render'
import { center, colors, fill, row, TAP_SIZE } from '../../platform/theme'
import { Words } from '../../platform/Typeface'
import { Html } from '../../template/Html'
import { LabelFrame, labelling } from '../field/LabelFrame'
import type { CheckboxField } from './CheckboxField'

export function CheckboxView({ handle }: ViewProps<CheckboxField>): ReactNode {
  const { checked, isRadio } = handle
  const onPress = (): void => handle.onBoxClick()
  const look = {
    borderRadius: isRadio ? 11 : 4,
    borderColor: checked ? colors.accent : colors.muted,
    backgroundColor: checked ? colors.accent : undefined,
  }
  return (
    <LabelFrame handle={handle} onLabelPress={onPress}>
      <Pressable
        {...labelling(handle)}
        role={isRadio ? 'radio' : 'checkbox'}
        aria-checked={checked}
        disabled={Boolean(handle.disabled)}
        onPress={onPress}
        style={[fill, row, { gap: 8, minHeight: TAP_SIZE }]}
      >
        <View style={[center, { width: 22, height: 22, borderWidth: 2 }, look]}>
          {checked && <Words style={{ color: colors.paper, fontSize: 13 }}>{isRadio ? '●' : '✓'}</Words>}
        </View>
        <Html value={handle.boxLabel} />
      </Pressable>
    </LabelFrame>
  )
}
