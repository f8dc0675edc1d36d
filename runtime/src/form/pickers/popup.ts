import { componentAt } from '../../components/registry'
import type { Foreign } from '../../types'
import type { PickerField } from './PickerField'

/** Closes the picker on a press elsewhere, and keeps it by its field while the page moves. */
function watchOutside(field: PickerField): AbortController {
  const watching = new AbortController()
  const options = { capture: true, signal: watching.signal }
  const isInside = (event: Event): boolean => {
    let owner = componentAt(event.target)
    while (owner && owner !== field) owner = owner.getRefOwner()
    return Boolean(owner)
  }
  const follow = (event: Event): void => void (isInside(event) || field.alignPicker())
  document.addEventListener('mousedown', event => isInside(event) || field.collapse(), options)
  document.addEventListener('scroll', follow, options)
  window.addEventListener('resize', follow, options)
  return watching
}

/** Shows the picker by its field, until the result is aborted. */
export function popUp(field: PickerField, picker: Foreign): AbortController {
  if (field.matchFieldWidth) picker.setWidth(field.triggerWrap.dom.offsetWidth)
  picker.showBy(field.triggerWrap, field.listAlign ?? field.pickerAlign, field.pickerOffset)
  return watchOutside(field)
}
