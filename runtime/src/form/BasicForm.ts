import { createTyped } from '../class/create'
import { builtin } from '../class/define'
import { PlainObservable } from '../class/Observable'
import { getElement } from '../dom/DomElement'
import type { DomEvent } from '../dom/DomEvent'
import { isLegacy } from '../edition'
import { encodeParams } from '../net/wire'
import { Msg } from '../overlays/MessageBox'
import type { Foreign, Options } from '../types'
import { MixedCollection } from '../util/MixedCollection'
import { DirectLoadAction, DirectSubmitAction } from './actions/directActions'
import type { FormAction } from './actions/FormAction'
import { LoadAction } from './actions/LoadAction'
import { StandardSubmitAction, SubmitAction } from './actions/SubmitAction'
import { fieldsOf, FieldWatcher } from './containers/FieldWatcher'
import { withStrayInputs } from './field/legacyElement'
import { collectLegacyFieldValues, collectValues, valuesForRecord } from './formValues'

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

/** Many fields change together, as in `setValues`, and the form looks at them once afterwards. */
const SETTLING = 10

type Settings = typeof formSettings

export interface BasicForm extends Settings {}

/** The fields of a container as a whole: their values, their validity, and loading and submitting them. */
export class BasicForm extends PlainObservable {
  static {
    builtin(this, 'Ext.form.Basic', {
      alternateClassName: 'Ext.form.BasicForm',
      values: { ...formSettings, wasDirty: false },
      differs: '`updateRecord` writes `false` for a cleared checkbox, which Ext 6.2 leaves out.',
    })
  }

  declare owner: Foreign
  declare wasValid?: boolean
  declare wasDirty: boolean
  declare _record?: Foreign
  declare $watcher: FieldWatcher
  declare $checks: Map<string, ReturnType<typeof setTimeout>>
  /** Fields outside the owner, which Ext 3 lets code add. */
  declare $added: Foreign[]
  declare $lastErrors?: string

  construct(owner: Foreign, config?: Options): void {
    Object.assign(this, config, { owner, $checks: new Map(), $added: [] })
    super.construct()
    for (const name of ['reader', 'errorReader'] as const) {
      if (this[name] && !this[name].read) this[name] = createTyped('reader', this[name], 'json')
    }
    this.$watcher = new FieldWatcher(owner, {
      validitychange: () => checkSoon(this, 'checkValidity'),
      enable: () => checkSoon(this, 'checkValidity'),
      disable: () => checkSoon(this, 'checkValidity'),
      dirtychange: () => checkSoon(this, 'checkDirty'),
      errorchange: () => checkSoon(this, 'checkErrors'),
    })
    this.$watcher.refresh()
  }

  /** The owner has been rendered. */
  initialize(): void {
    this.onValidityChange(!this.hasInvalidField())
  }

  onFieldsChange(): void {
    if (this.$watcher.refresh() && this.owner.rendered) checkSoon(this, 'checkValidity')
  }

  getFields(): Foreign {
    const fields = new MixedCollection()
    fields.addAll(allFields(this))
    return fields
  }

  get items(): Foreign {
    return this.getFields()
  }

  add(...fields: Foreign[]): this {
    this.$added.push(...fields)
    return this
  }

  remove(field: Foreign): this {
    this.$added = this.$added.filter(each => each !== field)
    return this
  }

  getEl(): Foreign {
    return this.owner.elementAt('form') ?? this.owner.getEl()
  }

  get el(): Foreign {
    return this.getEl()
  }

  findField(id: string): Foreign {
    const matches = (field: Foreign): boolean => [field.id, field.name, field.dataIndex, field.getName()].includes(id)
    return allFields(this).find(matches) ?? null
  }

  getBoundItems(): Foreign {
    const items = new MixedCollection()
    items.addAll(this.owner.query('[formBind]'))
    return items
  }

  hasInvalidField(): boolean {
    return allFields(this).some(field => {
      const { preventMark } = field
      field.preventMark = true
      const isValid = field.isValid()
      field.preventMark = preventMark
      return !isValid
    })
  }

  /** Checks every field, and marks those that are invalid. */
  isValid(): boolean {
    return allFields(this).filter(field => !field.validate()).length === 0
  }

  checkValidity(): void {
    const isValid = !this.hasInvalidField()
    if (isValid === this.wasValid) return
    this.onValidityChange(isValid)
    this.fireEvent('validitychange', this, isValid)
    this.wasValid = isValid
  }

  onValidityChange(isValid: boolean): void {
    if (isLegacy && !this.owner.monitorValid) return
    for (const item of this.getBoundItems().getRange()) if (item.disabled === isValid) item.setDisabled(!isValid)
  }

  checkErrors(): void {
    const invalid = allFields(this).filter(field => field.hasActiveError?.())
    const errors = invalid.map(field => field.getActiveError()).join('')
    if (errors === (this.$lastErrors ?? '')) return
    this.$lastErrors = errors
    this.fireEvent('errorchange', this, errors)
  }

  isDirty(): boolean {
    return allFields(this).some(field => field.isDirty())
  }

  checkDirty(): void {
    const isDirty = this.isDirty()
    if (isDirty === this.wasDirty) return
    this.wasDirty = isDirty
    this.fireEvent('dirtychange', this, isDirty)
  }

  hasUpload(): boolean {
    return this.fileUpload || allFields(this).some(field => field.isFileUpload())
  }

  getValues(
    asString?: boolean,
    dirtyOnly?: boolean,
    includeEmptyText: boolean = isLegacy,
    useDataValues?: boolean,
    isSubmitting?: boolean,
  ): Foreign {
    const own = collectValues(allFields(this), { dirtyOnly, includeEmptyText, useDataValues, isSubmitting })
    const values = isLegacy && !dirtyOnly ? withStrayInputs(own, this.owner.elementAt('form')?.dom) : own
    return asString ? encodeParams(values) : values
  }

  getFieldValues(dirtyOnly?: boolean): Options {
    if (isLegacy) return collectLegacyFieldValues(allFields(this), dirtyOnly)
    return this.getValues(false, dirtyOnly, false, true)
  }

  /** Takes a map by name, or a list of `{ id, value }`. */
  setValues(values: Foreign): this {
    const entries = Array.isArray(values) ? values.map(({ id, value }) => [id, value]) : Object.entries(values ?? {})
    for (const [id, value] of entries) {
      const field = this.findField(id)
      field?.setValue(value)
      if (!field || !this.trackResetOnLoad) continue
      for (const each of field.getSameGroupFields?.() ?? [field]) each.resetOriginalValue()
    }
    return this
  }

  loadRecord(record: Foreign): this {
    this._record = record
    return this.setValues(isLegacy ? record.data : record.getData())
  }

  getRecord(): Foreign {
    return this._record
  }

  updateRecord(record: Foreign = this._record): this {
    if (!record) throw new Error('updateRecord needs a record: pass one, or call loadRecord first')
    record.beginEdit()
    for (const [name, value] of Object.entries(valuesForRecord(this, record))) record.set(name, value)
    record.endEdit()
    return this
  }

  reset(resetRecord?: boolean): this {
    for (const field of allFields(this)) field.reset()
    if (resetRecord === true) this._record = undefined
    return this
  }

  /** Takes a map by name, a list of `{ id, msg }`, or a record's validation errors. */
  markInvalid(errors: Foreign): this {
    const list: Foreign[] = Array.isArray(errors)
      ? errors
      : (errors?.getRange?.() ?? Object.entries(errors ?? {}).map(([id, msg]) => ({ id, msg })))
    for (const error of list.flat()) this.findField(error.id ?? error.field)?.markInvalid(error.msg ?? error.message)
    return this
  }

  clearInvalid(): this {
    for (const field of allFields(this)) field.clearInvalid()
    return this
  }

  applyToFields(values: Options): this {
    for (const field of allFields(this)) Object.assign(field, values).redraw()
    return this
  }

  applyIfToFields(values: Options): this {
    for (const field of allFields(this)) {
      for (const name in values) if (field[name] === undefined) field[name] = values[name]
      field.redraw()
    }
    return this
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

  destroy(): void {
    for (const timer of this.$checks.values()) clearTimeout(timer)
    super.destroy()
  }
}

function allFields(form: BasicForm): Foreign[] {
  return form.owner.destroyed ? [] : [...new Set([...fieldsOf(form.owner), ...form.$added])]
}

function checkSoon(form: BasicForm, check: 'checkValidity' | 'checkDirty' | 'checkErrors'): void {
  clearTimeout(form.$checks.get(check))
  form.$checks.set(
    check,
    setTimeout(() => form.destroyed || form[check](), SETTLING),
  )
}

function waitTarget({ waitMsgTarget, owner }: BasicForm): Foreign {
  return waitMsgTarget === true
    ? owner
    : waitMsgTarget?.mask
      ? waitMsgTarget
      : waitMsgTarget && getElement(waitMsgTarget)
}
