import type { ReactNode } from 'react'
import { Pressable } from 'react-native'
import type { ViewProps } from '../../components/Render'
import { Strings } from '../../lang/Strings'
import { colors, fill, row, TAP_SIZE } from '../../platform/theme'
import { Words } from '../../platform/Typeface'
import { LabelFrame, labelling } from '../field/LabelFrame'
import { TextFieldView, Triggers } from '../TextFieldView'
import type { PickerField } from './PickerField'

export function PickerFieldView({ handle }: ViewProps<PickerField>): ReactNode {
  if (handle.editable) return <TextFieldView handle={handle} />
  const open = (): void => handle.onTriggerClick(handle, handle.getTrigger(0))
  return (
    <LabelFrame handle={handle} onLabelPress={open}>
      <Pressable
        {...labelling(handle)}
        role="combobox"
        aria-expanded={handle.expanded}
        onPress={open}
        style={[fill, row, { minHeight: TAP_SIZE }]}
      >
        <Words style={!handle.rawValue && { color: colors.muted }}>
          {handle.rawValue || Strings.htmlDecode(handle.emptyText)}
        </Words>
      </Pressable>
      <Triggers handle={handle} />
    </LabelFrame>
  )
}
