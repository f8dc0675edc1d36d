import type { ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import { TextFieldView } from '../TextFieldView'
import type { ComboBox } from './ComboBox'
import { pickerProps } from './PickerFieldView'

export function ComboBoxView({ handle }: ViewProps<ComboBox>): ReactNode {
  const { hiddenName, value, disabled } = handle
  const values: unknown[] = Array.isArray(value) && value.length ? value : [value ?? '']
  return (
    <TextFieldView handle={handle} input={pickerProps(handle)}>
      {hiddenName &&
        values.map((each, index) => (
          <input key={index} type="hidden" data-field="" name={hiddenName} value={String(each)} disabled={disabled} />
        ))}
    </TextFieldView>
  )
}
