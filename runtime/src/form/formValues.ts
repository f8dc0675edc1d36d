// Reads the values of a classic form's fields.
import { isLegacy } from '../edition'
import type { Foreign, Options } from '../types'

/** Adds a value under a name. Values that share a name become a list. */
export function addValue(values: Options, name: string, value: unknown): void {
  values[name] = Object.hasOwn(values, name) ? [values[name], value].flat() : value
}

export interface ValueOptions {
  dirtyOnly?: boolean
  includeEmptyText?: boolean
  /** Typed values, as for a record, rather than the text that is submitted. */
  useDataValues?: boolean
  isSubmitting?: boolean
}

export function collectValues(fields: Foreign[], options: ValueOptions): Options {
  const { dirtyOnly, includeEmptyText, useDataValues, isSubmitting } = options
  // Ext 3 reads the page's inputs, so it sees only rendered fields, and only text.
  const readsInputs = isLegacy && !useDataValues
  const values: Options = {}
  for (const field of fields) {
    if ((dirtyOnly && !field.isDirty()) || (readsInputs && !field.rendered)) continue
    const data = field[useDataValues ? 'getModelData' : 'getSubmitData'](includeEmptyText, isSubmitting)
    for (const [name, given] of Object.entries(data ?? {})) {
      const showsEmptyText = includeEmptyText && given === '' && !(isLegacy && field.hiddenName)
      const value = showsEmptyText ? (field.emptyText ?? '') : given
      if (field.isRadio) values[name] ??= value
      else if (!field.isCheckbox || value !== null) addValue(values, name, value)
      if (readsInputs && !Array.isArray(values[name])) values[name] = String(values[name])
    }
  }
  return values
}

const UNSENT_TYPES = /^(checkbox|radio|file|submit|reset|button)$/

/** The fields' values and those of inputs that the application has put in the form element, in the page's order. */
export function withStrayInputs(fieldValues: Options, form: Element | undefined): Options {
  const values = { ...fieldValues }
  const inputs = [...(form?.querySelectorAll<HTMLInputElement>(':is(input, select, textarea)[name]:enabled') ?? [])]
  const sent = inputs.filter(input => input.name && (input.checked || !UNSENT_TYPES.test(input.type)))
  for (const input of sent) if (!('field' in input.dataset)) addValue(values, input.name, input.value)
  const names = [...sent.map(input => input.name), ...Object.keys(values)]
  return Object.fromEntries(names.filter(name => name in values).map(name => [name, values[name]]))
}

/** Ext 3 gives each field's own value, which for a checkbox is a boolean. */
export function collectLegacyFieldValues(fields: Foreign[], dirtyOnly?: boolean): Options {
  const values: Options = {}
  for (const field of fields) {
    const isWanted = field.getName() && !field.disabled && (!dirtyOnly || field.isDirty())
    if (isWanted) addValue(values, field.getName(), field.getValue())
  }
  return values
}

/** The changes that a form makes to a record, for those of the record's fields that it has. */
export function valuesForRecord(form: Foreign, record: Foreign): Options {
  const declared: Foreign[] = record.self?.fields ?? record.fields
  const names: string[] = (Array.isArray(declared) ? declared : (declared as Foreign).items).map(
    (each: Foreign) => each.name,
  )
  const values: Options = isLegacy ? {} : form.getFieldValues()
  for (const name of names) {
    const field = form.findField(name)
    if (isLegacy && field) values[name] = legacyRecordValue(field)
    // A box that the user has cleared has no value to give, yet the record must not stay checked.
    else if (field?.isCheckbox && !field.disabled && !(name in values) && record.get(name) === true)
      values[name] = false
  }
  return Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)))
}

function legacyRecordValue(field: Foreign): Foreign {
  const value = field.isRadio ? field : field.getValue()
  return value?.getGroupValue ? value.getGroupValue() : value
}
