import type { ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import { TextFieldView } from '../TextFieldView'
import type { ComboBox } from './ComboBox'
import { pickerProps } from './PickerFieldView'

export function ComboBoxView({ handle }: ViewProps<ComboBox>): ReactNode {
  const { hiddenName, value, disabled } = handle
  return (
    <TextFieldView handle={handle} input={pickerProps(handle)}>
      {hiddenName && (
        <input type="hidden" data-field="" name={hiddenName} value={String(value ?? '')} disabled={disabled} />
      )}
    </TextFieldView>
  )
}
