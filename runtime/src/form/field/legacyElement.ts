// Before Ext 4 a field's element is its input, and subclasses build their own markup around it in `onRender`.
import type { Foreign, Options } from '../../types'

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
