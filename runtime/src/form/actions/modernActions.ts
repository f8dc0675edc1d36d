// A modern form panel talks to its server itself, with other events and arguments than a classic form.
import { callback } from '../../class/callback'
import { Json } from '../../lang/Json'
import { Ajax } from '../../net/Ajax'
import type { Foreign, Options } from '../../types'
import { fieldsOf } from '../containers/fields'
import type { FormPanel } from '../FormPanel'
import { buildFormElement, submitFormElement } from './formElement'

export function submitModern(panel: FormPanel, given: Options = {}): Foreign {
  const options: Options = { url: panel.url, method: panel.method ?? 'post', autoAbort: false, ...given }
  const values = panel.getValues(!options.submitDisabled)
  if (panel.fireEvent('beforesubmit', panel, values, options) === false) return undefined
  const params = { ...panel.baseParams, ...options.params }
  const fields = fieldsOf(panel)
  if (panel.jsonSubmit)
    return send(panel, 'submit', { ...options, params: undefined, jsonData: { ...values, ...params } })

  // Ext writes each value into an input as it is, so that `null` is sent as that word.
  const isFile = (name: string): boolean => fields.some(field => field.getName() === name && field.isFileUpload())
  const texts = Object.entries(values).flatMap(([name, value]) => (isFile(name) ? [] : [[name, String(value)]]))
  const encoding = panel.enctype ? { enctype: panel.enctype } : {}
  if (!panel.standardSubmit) {
    const form = buildFormElement(Object.fromEntries(texts), fields, encoding)
    return send(panel, 'submit', { ...options, params, form })
  }
  const attributes = { ...encoding, action: options.url ?? '', method: options.method }
  return submitFormElement(buildFormElement({ ...Object.fromEntries(texts), ...params }, fields, attributes))
}

export function loadModern(panel: FormPanel, given: Options = {}): Foreign {
  const options = { url: panel.url, method: 'GET', ...given, params: { ...panel.baseParams, ...given.params } }
  return send(panel, 'load', options)
}

function send(panel: FormPanel, event: 'submit' | 'load', options: Options): Foreign {
  const { success, failure, scope, waitMsg, ...request } = options
  if (waitMsg) panel.setMasked(typeof waitMsg === 'string' ? { xtype: 'loadmask', message: waitMsg } : waitMsg)
  return Ajax.request({
    timeout: panel.timeout * 1000,
    ...request,
    callback(_: Options, isOk: boolean, response: Foreign) {
      if (panel.destroyed) return
      if (waitMsg) panel.setMasked(false)
      const result = isOk ? Json.decode(response.responseText, true) : response
      const isSuccess = isOk && (!response.responseText || Boolean(result?.success))
      if (isSuccess && event === 'load') panel.setValues(result?.data)
      callback(isSuccess ? success : failure, scope, [panel, result, response.responseText], 0, panel)
      panel.fireEvent(isSuccess ? event : 'exception', panel, result)
    },
  })
}
