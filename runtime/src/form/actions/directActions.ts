// A classic form's loading and submitting through Ext.Direct.
import { builtin } from '../../class/define'
import type { Callback, Foreign } from '../../types'
import { directLoad, directSubmit } from './directCalls'
import type { FormAction } from './FormAction'
import { LoadAction } from './LoadAction'
import { SubmitAction } from './SubmitAction'

export class DirectLoadAction extends LoadAction {
  static {
    builtin(this, 'Ext.form.action.DirectLoad', {
      alternateClassName: 'Ext.form.Action.DirectLoad',
      alias: 'formaction.directload',
      values: { type: 'directload' },
    })
  }

  run(): void {
    directLoad(this.form, this.getParams(), onReply(this))
  }

  processResponse(result: Foreign): Foreign {
    return (this.result = result)
  }
}

export class DirectSubmitAction extends SubmitAction {
  static {
    builtin(this, 'Ext.form.action.DirectSubmit', {
      alternateClassName: 'Ext.form.Action.DirectSubmit',
      alias: 'formaction.directsubmit',
      values: { type: 'directsubmit' },
    })
  }

  doSubmit(): void {
    directSubmit(this.form, this.buildForm(), onReply(this))
  }

  processResponse(result: Foreign): Foreign {
    return (this.result = result)
  }
}

function onReply(action: FormAction): Callback {
  return (result, event) => {
    if (action.form.destroyed) return
    if (result && event?.status !== false) action.onSuccess(result)
    else action.onFailure(event)
  }
}
