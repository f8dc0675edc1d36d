// Before Ext 4 a field's element is its input, and subclasses build their own markup around it in `onRender`.
import type { Foreign, Options } from '../../types'
import { addValue } from '../formValues'

const UNSENT_TYPES = /^(checkbox|radio|file|submit|reset|button)$/

export function legacyElementOf(field: Foreign): Foreign {
  const input = field.rendered && field.inputEl
  if (!input) return field.elementAt()
  // React owns the input's place, so the element that is around it already stands for the new one.
  input.wrap = (spec?: Options) => wrapperOf(field).addCls(spec?.cls ?? '')
  return input
}

export function wrapperOf(field: Foreign): Foreign {
  return field.elementAt('.e2r-field-control') ?? field.bodyEl
}

/** The fields' values and those of inputs that the application has put in the form element, in the page's order. */
export function withStrayInputs(fieldValues: Options, form: Element | undefined): Options {
  const values = { ...fieldValues }
  const inputs = [...(form?.querySelectorAll<HTMLInputElement>(':is(input, select, textarea)[name]:enabled') ?? [])]
  const sent = inputs.filter(input => input.name && (input.checked || !UNSENT_TYPES.test(input.type)))
  for (const input of sent) if (!('field' in input.dataset)) addValue(values, input.name, input.value)
  const names = [...sent.map(input => input.name), ...Object.keys(values)]
  return Object.fromEntries(names.filter(name => name in values).map(name => [name, values[name]]))
}
