import type { Foreign, Options } from '../../types'

/** A form element that holds values and the chosen files, for whatever sends a form rather than parameters. */
export function buildFormElement(values: Options, fields: Foreign[], attributes: Options = {}): HTMLFormElement {
  const form = Object.assign(document.createElement('form'), { hidden: true }, attributes)
  for (const [name, given] of Object.entries(values)) {
    for (const value of [given].flat()) {
      form.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value: value ?? '' }))
    }
  }
  const uploads = fields.filter(field => field.isFileUpload() && !field.disabled)
  form.append(...uploads.map(field => field.extractFileInput()).filter(Boolean))
  if (uploads.length) form.enctype = 'multipart/form-data'
  return form
}

/** Lets the browser send the form and show the reply. */
export function submitFormElement(form: HTMLFormElement): void {
  document.body.append(form)
  // A field named `submit` would hide the method.
  HTMLFormElement.prototype.submit.call(form)
  HTMLFormElement.prototype.remove.call(form)
}

/** What an Ext.Direct form handler takes. */
export function directArgument(form: HTMLFormElement): Foreign {
  return form
}
