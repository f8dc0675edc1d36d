// A modern form panel talks to its server itself, with other events and arguments than a classic form.
import { callback } from '../../class/callback'
import { Json } from '../../lang/Json'
import { Ajax } from '../../net/Ajax'
import type { Callback, Foreign, Options } from '../../types'
import { fieldsOf } from '../containers/fields'
import type { FormPanel } from '../FormPanel'
import { directLoad, directSubmit } from './directCalls'
import { buildFormElement, submitFormElement } from './formElement'

type Kind = 'submit' | 'load'

interface Reply {
  isSuccess: boolean
  /** The values that a load has brought. */
  data?: Options
  /** What the event passes, and what `success` or `failure` gets after it. */
  args: [result: Foreign, detail: Foreign]
}

export function submitModern(panel: FormPanel, given: Options = {}): Foreign {
  const options: Options = { url: panel.url, method: panel.method ?? 'post', autoAbort: false, ...given }
  const values = panel.getValues(!options.submitDisabled)
  if (panel.fireEvent('beforesubmit', panel, values, options) === false) return undefined
  const params = { ...panel.baseParams, ...options.params }
  if (panel.standardSubmit) {
    return submitFormElement(elementOf(panel, values, params, { action: options.url ?? '', method: options.method }))
  }
  if (panel.api) return directSubmit(panel, elementOf(panel, values, params), awaitDirect(panel, 'submit', options))
  const body = panel.jsonSubmit
    ? { params: undefined, jsonData: { ...values, ...params } }
    : { params, form: elementOf(panel, values) }
  return send(panel, 'submit', { ...options, ...body })
}

export function loadModern(panel: FormPanel, given: Options = {}): Foreign {
  const options = { url: panel.url, method: 'GET', ...given, params: { ...panel.baseParams, ...given.params } }
  if (panel.api) return directLoad(panel, options.params, awaitDirect(panel, 'load', options))
  return send(panel, 'load', options)
}

function elementOf(panel: FormPanel, values: Options, params?: Options, attributes?: Options): HTMLFormElement {
  const fields = fieldsOf(panel)
  const isFile = (name: string): boolean => fields.some(field => field.getName() === name && field.isFileUpload())
  // Ext writes each value into an input as it is, so that `null` is sent as that word.
  const texts = Object.entries(values).flatMap(([name, value]) => (isFile(name) ? [] : [[name, String(value)]]))
  const encoding = panel.enctype ? { enctype: panel.enctype } : {}
  return buildFormElement({ ...Object.fromEntries(texts), ...params }, fields, { ...encoding, ...attributes })
}

function send(panel: FormPanel, kind: Kind, options: Options): Foreign {
  const finish = awaitReply(panel, kind, options)
  return Ajax.request({
    timeout: panel.timeout * 1000,
    ...options,
    success: undefined,
    failure: undefined,
    callback(_: Options, isOk: boolean, response: Foreign) {
      const result = isOk ? Json.decode(response.responseText, true) : response
      const isSuccess = isOk && (!response.responseText || Boolean(result?.success))
      finish({ isSuccess, data: result?.data, args: [result, response.responseText] })
    },
  })
}

function awaitDirect(panel: FormPanel, kind: Kind, options: Options): Callback {
  const finish = awaitReply(panel, kind, options)
  return (result, event) =>
    finish({ isSuccess: Boolean(event.status && result?.success), data: result?.data, args: [event, result] })
}

/** Masks the panel, and returns the function that takes the reply. */
function awaitReply(
  panel: FormPanel,
  kind: Kind,
  { success, failure, scope, waitMsg }: Options,
): (reply: Reply) => void {
  if (waitMsg) panel.showMask(waitMsg)
  return ({ isSuccess, data, args }) => {
    if (panel.destroyed) return
    if (waitMsg) panel.hideMask()
    if (isSuccess && kind === 'load') panel.setValues(data ?? {})
    callback(isSuccess ? success : failure, scope, [panel, ...args], 0, panel)
    panel.fireEvent(isSuccess ? kind : 'exception', panel, args[0])
  }
}
