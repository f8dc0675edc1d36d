// Checks a record's values against the validators of its fields.
import { isBlank } from '../field/blank'
import type { Model } from '../Model'
import { assemble } from '../state/liveRecord'
import { ErrorCollection } from './ErrorCollection'
import { shapeOf } from './shape'

/** Ext 3 has no validators, only `allowBlank`. */
export function hasRequiredValues(record: Model): boolean {
  return shapeOf(record.self).fields.every(field => field.allowBlank || !isBlank(record.get(field.name)))
}

export function errorsOf(record: Model): ErrorCollection {
  const errors = new ErrorCollection()
  for (const field of shapeOf(record.self).fields) field.validate(record.get(field.name), null, errors, record)
  return errors
}

/** Makes an empty record the one that holds the results for `record`. It starts clean, with every field valid. */
export function asValidation(validation: Model, record: Model): Model {
  validation.$live.values = Object.fromEntries(shapeOf(record.self).fields.map(field => [field.name, true]))
  return Object.assign(validation, { isValidation: true, record, isValid: () => !record.getValidation().dirty })
}

export function revalidate(record: Model, validation: Model): void {
  const results = shapeOf(record.self).fields.map(field => [
    field.name,
    field.validate(record.get(field.name), record.validationSeparator, null, record),
  ])
  assemble(() => validation.set(Object.fromEntries(results)))
}
