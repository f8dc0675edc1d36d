// Loading and submitting through the Ext.Direct functions that a form's `api` names.
import { builtin } from '../../class/define'
import { classNamed } from '../../class/registry'
import type { Callback, Foreign } from '../../types'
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
    const { paramOrder, paramsAsHash } = this.form
    const params = this.getParams()
    const load: Foreign = remoteMethod(this, 'load')
    const order: string[] | undefined = typeof paramOrder === 'string' ? paramOrder.split(/[\s,|]+/) : paramOrder
    const takesNames = paramsAsHash || load.directCfg?.method?.params
    load(...(order?.map(name => params[name]) ?? (takesNames ? [params] : [])), onReply(this))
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
    remoteMethod(this, 'submit')(this.buildForm(), onReply(this))
  }

  processResponse(result: Foreign): Foreign {
    return (this.result = result)
  }
}

function remoteMethod({ form }: FormAction, kind: 'load' | 'submit'): Callback {
  const given = form.api[kind]
  const method = typeof given === 'string' ? classNamed([form.api.prefix, given].filter(Boolean).join('.')) : given
  if (typeof method !== 'function') throw new Error(`The form's api.${kind} is no Ext.Direct function: ${given}`)
  return method
}

function onReply(action: FormAction): Callback {
  return (result, event) => (result && event?.status !== false ? action.onSuccess(result) : action.onFailure(event))
}
