import { createTyped } from '../class/create'
import { builtin } from '../class/define'
import { getElement } from '../dom/DomElement'
import type { DomEvent } from '../dom/DomEvent'
import { Msg } from '../overlays/MessageBox'
import type { Foreign, Options } from '../types'
import { DirectLoadAction, DirectSubmitAction } from './actions/directActions'
import type { FormAction } from './actions/FormAction'
import { LoadAction } from './actions/LoadAction'
import { StandardSubmitAction, SubmitAction } from './actions/SubmitAction'
import { WatchedForm } from './basic/WatchedForm'

/** The settings that a form panel passes on to its form. */
export const formSettings = {
  url: undefined as string | undefined,
  method: undefined as string | undefined,
  baseParams: undefined as Options | undefined,
  timeout: 30,
  api: undefined as Options | undefined,
  paramOrder: undefined as Foreign,
  paramsAsHash: false,
  reader: undefined as Foreign,
  errorReader: undefined as Foreign,
  jsonSubmit: undefined as boolean | undefined,
  standardSubmit: undefined as boolean | undefined,
  fileUpload: undefined as boolean | undefined,
  trackResetOnLoad: undefined as boolean | undefined,
  waitTitle: 'Please Wait...',
  waitMsgTarget: undefined as Foreign,
}

const ACTIONS: Options = {
  load: LoadAction,
  submit: SubmitAction,
  standardsubmit: StandardSubmitAction,
  directload: DirectLoadAction,
  directsubmit: DirectSubmitAction,
}

type Settings = typeof formSettings

export interface BasicForm extends Settings {}

/** The fields of a container as a whole. This part loads and submits them. */
export class BasicForm extends WatchedForm {
  static {
    builtin(this, 'Ext.form.Basic', {
      alternateClassName: 'Ext.form.BasicForm',
      values: formSettings,
      differs: '`updateRecord` writes `false` for a cleared checkbox, which Ext 6.2 leaves out.',
    })
  }

  construct(owner: Foreign, config?: Options): void {
    super.construct(owner, config)
    for (const name of ['reader', 'errorReader'] as const) {
      if (this[name] && !this[name].read) this[name] = createTyped('reader', this[name], 'json')
    }
    if (this.$formEl && !this.standardSubmit) this.mon(this.$formEl, 'submit', this.onSubmit, this)
  }

  /** The browser is about to submit an Ext 3 form element by itself. */
  onSubmit(event: DomEvent): void {
    event.stopEvent()
  }

  submit(options: Options = {}): this {
    const isStandard = options.standardSubmit || this.standardSubmit
    return this.doAction(isStandard ? 'standardsubmit' : this.api ? 'directsubmit' : 'submit', options)
  }

  load(options?: Options): this {
    return this.doAction(this.api ? 'directload' : 'load', options)
  }

  doAction(given: string | FormAction, options?: Options): this {
    const action: FormAction =
      typeof given === 'string'
        ? createTyped('formaction', { type: ACTIONS[given] ?? given }, null, {
            ...options,
            form: this,
            options: options ?? {},
          })
        : given
    if (this.fireEvent('beforeaction', this, action) === false) return this
    this.beforeAction(action)
    // The caller finishes first, and may still change a field.
    setTimeout(() => this.destroyed || action.run())
    return this
  }

  beforeAction(action: FormAction): void {
    if (!action.waitMsg) return
    const target = waitTarget(this)
    if (target) target.mask(action.waitMsg)
    else Msg.wait(action.waitMsg, action.waitTitle ?? this.waitTitle)
  }

  afterAction(action: FormAction, isSuccess: boolean): void {
    if (action.waitMsg) {
      const target = waitTarget(this)
      if (target) target.unmask()
      else Msg.hide()
    }
    if (isSuccess && action.reset) this.reset()
    action.report(isSuccess)
    this.fireEvent(isSuccess ? 'actioncomplete' : 'actionfailed', this, action)
  }
}

function waitTarget({ waitMsgTarget, owner, $formEl }: BasicForm): Foreign {
  if (waitMsgTarget === true) return owner ?? $formEl
  return waitMsgTarget?.mask ? waitMsgTarget : waitMsgTarget && getElement(waitMsgTarget)
}
