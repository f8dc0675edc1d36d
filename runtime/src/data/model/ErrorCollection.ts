import { builtin } from '../../class/define'
import type { Foreign } from '../../types'
import { MixedCollection } from '../../util/MixedCollection'

export interface FieldError {
  field: string
  message: string
  id: string
  msg: string
}

/** What `record.validate()` gives. */
export class ErrorCollection extends MixedCollection<FieldError> {
  static {
    builtin(this, 'Ext.data.ErrorCollection', { alternateClassName: 'Ext.data.Errors' })
  }

  add(given: Foreign, text?: string): FieldError {
    const field = typeof given === 'string' ? given : (given.field ?? given.name)
    const message = text ?? given.message ?? given.error ?? given.msg
    const error = { field, message, id: field, msg: message, getField: () => field, getMessage: () => message }
    return this.insert(this.length, this.containsKey(field) ? null : field, error)
  }

  getByField(name: string): FieldError[] {
    return this.items.filter(error => error.field === name)
  }

  isValid(): boolean {
    return this.length === 0
  }
}
