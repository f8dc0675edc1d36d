// Ext groups radios by name within each form panel. A browser groups them within each form element.
import { useInsertionEffect } from 'react'
import { isLegacy } from '../../edition'
import type { Foreign } from '../../types'

const users = new Map<string, number>()

/** The nearest form, or a radio group that keeps its names to itself. */
export function formOf(field: Foreign): Foreign {
  const owner = field.getRefOwner()
  return !owner || owner.isFormPanel || (owner.isRadioGroup && owner.local) ? owner : formOf(owner)
}

/** The id of an empty form element for a radio to join, so that two panels with the same names stay apart. */
export function useRadioScope(field: Foreign): string | undefined {
  // Before Ext 4, a form panel has a form element of its own.
  const owner = field.isRadio && !isLegacy ? formOf(field) : undefined
  const id = owner && `e2r-radios-${owner.$key}`
  // The element has to exist before the radio enters the page and unchecks another.
  useInsertionEffect(() => {
    if (!id) return
    if (!users.has(id)) document.head.append(Object.assign(document.createElement('form'), { id }))
    users.set(id, (users.get(id) ?? 0) + 1)
    return () => {
      users.set(id, users.get(id)! - 1)
      if (users.get(id)) return
      users.delete(id)
      document.getElementById(id)?.remove()
    }
  }, [id])
  return id
}
