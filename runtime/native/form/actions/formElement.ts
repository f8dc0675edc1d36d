import { reportGap } from '../../class/gap'
import type { Foreign, Options } from '../../types'

/** Stands for a form element in a request, and holds only its values. They are always sent URL-encoded. */
export function buildFormElement(values: Options, _fields: Foreign[], { enctype }: Options = {}): Foreign {
  if (/multipart/i.test(enctype)) reportGap('a multipart form is sent URL-encoded')
  return { dom: { values } }
}

export function submitFormElement(_form: Foreign): void {
  reportGap('`standardSubmit` needs a browser')
}

/** An Ext.Direct form handler also takes plain values. */
export function directArgument(form: Foreign): Foreign {
  return form.dom.values
}
