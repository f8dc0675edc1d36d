// Calls the Ext.Direct functions that a form's `api` names.
import { classNamed } from '../../class/registry'
import type { Callback, Foreign, Options } from '../../types'
import { directArgument } from './formElement'

interface DirectSettings {
  api?: Options
  paramOrder?: string | string[]
  paramsAsHash?: boolean
}

export function directLoad(form: DirectSettings, params: Options, onReply: Callback): void {
  const { paramOrder, paramsAsHash } = form
  const load = remoteMethod(form, 'load')
  const order = typeof paramOrder === 'string' ? paramOrder.split(/[\s,|]+/) : paramOrder
  const takesNames = paramsAsHash || load.directCfg?.method?.params
  load(...(order?.map(name => params[name]) ?? (takesNames ? [params] : [])), onReply)
}

export function directSubmit(form: DirectSettings, element: HTMLFormElement, onReply: Callback): void {
  remoteMethod(form, 'submit')(directArgument(element), onReply)
}

function remoteMethod({ api = {} }: DirectSettings, kind: 'load' | 'submit'): Foreign {
  const given = api[kind]
  const prefix = api.prefix ? api.prefix.replace(/\.?$/, '.') : ''
  const method = typeof given === 'string' ? classNamed(prefix + given) : given
  if (typeof method !== 'function') throw new Error(`The form's api.${kind} is no Ext.Direct function: ${given}`)
  return method
}
