import { builtin } from '../../class/define'
import type { Foreign } from '../../types'
import { FormAction } from './FormAction'

/** Fills the form from a reply such as `{ success: true, data: { name: 'Ada' } }`. */
export class LoadAction extends FormAction {
  static {
    builtin(this, 'Ext.form.action.Load', {
      alternateClassName: 'Ext.form.Action.Load',
      alias: 'formaction.load',
      values: { type: 'load' },
    })
  }

  run(): void {
    this.request({ params: this.getParams() })
  }

  onSuccess(response: Foreign): void {
    const result = this.processResponse(response)
    if (!result?.success || !result.data) return this.fail(FormAction.LOAD_FAILURE)
    this.form.clearInvalid()
    this.form.setValues(result.data)
    this.form.afterAction(this, true)
  }

  handleResponse(response: Foreign): Foreign {
    if (!this.form.reader) return super.handleResponse(response)
    const { success, records } = this.form.reader.read(response)
    return { success, data: records?.[0]?.data ?? null }
  }
}
