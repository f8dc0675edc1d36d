import type { Foreign } from '../../types'
import type { PickerField } from './PickerField'

/** Shows the picker along the bottom of the screen. A tap outside it closes it. */
export function popUp(field: PickerField, picker: Foreign): AbortController {
  Object.assign(picker, { modal: true, left: 0, right: 0, bottom: 0, maxHeight: '60%' })
  picker.onMaskTap = () => field.collapse()
  picker.show()
  return new AbortController()
}
