import { builtin } from '../../class/define'
import type { Foreign, Options } from '../../types'
import { copyFileInput } from '../field/fileInput'
import { FormAction } from './FormAction'
import { buildFormElement, submitFormElement } from './formElement'

/** Sends the form's values, and marks the fields that a reply's `errors` name. */
export class SubmitAction extends FormAction {
  static {
    builtin(this, 'Ext.form.action.Submit', {
      alternateClassName: 'Ext.form.Action.Submit',
      alias: 'formaction.submit',
      values: { type: 'submit', clientValidation: true, jsonSubmit: false },
    })
  }

  declare clientValidation: boolean
  declare jsonSubmit: boolean

  run(): void {
    if (this.clientValidation === false || this.form.isValid()) this.doSubmit()
    else this.fail(FormAction.CLIENT_INVALID)
  }

  doSubmit(): void {
    if (this.form.hasUpload()) this.request({ form: this.buildForm(), isUpload: true })
    else if (this.jsonSubmit || this.form.jsonSubmit) this.request({ jsonData: this.getParams(true) })
    else this.request({ params: this.getParams() })
  }

  getParams(useModelValues?: boolean): Options {
    const values = this.form.getValues(false, false, this.submitEmptyText !== false, useModelValues, true)
    return { ...values, ...super.getParams() }
  }

  buildForm(attributes?: Options): HTMLFormElement {
    const form = buildFormElement(this.getParams(), this.form.getFields().getRange(), attributes)
    // Ext 3 sends its form element, with the file inputs that the application has put there.
    const strays = this.form.formElement()?.dom.querySelectorAll('[type=file][name]:enabled:not([data-field])') ?? []
    for (const input of strays) form.append(copyFileInput(input, input.name))
    return form
  }

  onSuccess(response: Foreign): void {
    const result = this.processResponse(response)
    if (result === true || result?.success) return this.form.afterAction(this, true)
    if (result?.errors) this.form.markInvalid(result.errors)
    this.fail(FormAction.SERVER_INVALID)
  }

  handleResponse(response: Foreign): Foreign {
    if (!this.form.errorReader) return super.handleResponse(response)
    const { success, records } = this.form.errorReader.read(response)
    return { success, errors: records?.length ? records.map((record: Foreign) => record.data) : null }
  }
}

/** Submits as a plain HTML form does, which leaves the page unless there is a `target`. */
export class StandardSubmitAction extends SubmitAction {
  static {
    builtin(this, 'Ext.form.action.StandardSubmit', { alias: 'formaction.standardsubmit', values: { target: '' } })
  }

  declare target: string

  doSubmit(): void {
    submitFormElement(this.buildForm({ action: this.getUrl() ?? '', method: this.getMethod(), target: this.target }))
  }
}
