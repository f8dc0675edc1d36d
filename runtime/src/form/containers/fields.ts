// The fields inside a container, however deep.
import { isModern } from '../../edition'
import type { Foreign } from '../../types'

export function fieldsOf(container: Foreign): Foreign[] {
  return container.query('[isFormField]').filter((field: Foreign) => !field.excludeForm)
}

/** A modern form or fieldset disables its fields with itself. In the classic toolkit, every container does. */
export function shareDisabled(container: Foreign): void {
  if (isModern) for (const field of fieldsOf(container)) field.setDisabled(container.disabled)
}
