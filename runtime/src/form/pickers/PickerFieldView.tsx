import type { MouseEvent, ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import { DomEvent } from '../../dom/DomEvent'
import type { Options } from '../../types'
import { TextFieldView } from '../TextFieldView'
import type { PickerField } from './PickerField'
import './pickers.css'

export function PickerFieldView({ handle }: ViewProps<PickerField>): ReactNode {
  return <TextFieldView handle={handle} input={pickerProps(handle)} />
}

export function pickerProps(handle: PickerField): Options {
  const open = (event: MouseEvent): void =>
    handle.onTriggerClick(handle, handle.getTrigger(0), new DomEvent(event.nativeEvent))
  return {
    role: 'combobox',
    'aria-expanded': handle.expanded,
    'aria-controls': handle.expanded ? handle.picker.id : undefined,
    'data-pick-only': (!handle.editable && !handle.readOnly) || undefined,
    onClick: handle.editable ? undefined : open,
    ...handle.pickerInputProps(),
  }
}
