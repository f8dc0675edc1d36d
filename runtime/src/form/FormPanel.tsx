import type { ReactNode } from 'react'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { toList } from '../class/plain'
import { ContainerBody } from '../components/ContainerBody'
import type { ViewProps } from '../components/Render'
import { Panel } from '../containers/Panel'
import { DomEvent } from '../dom/DomEvent'
import { isLegacy, isModern } from '../edition'
import type { Foreign, Options } from '../types'
import { loadModern, submitModern } from './actions/modernActions'
import { BasicForm, formSettings } from './BasicForm'
import './containers/containers.css'
import { fieldsOf, shareDisabled } from './containers/fields'
import { fieldRelays, FieldWatcher } from './containers/FieldWatcher'
import { formLayout } from './containers/formLayout'
import { fieldsByName, getModernValues, setModernValues } from './modernValues'

const { url, method, baseParams, standardSubmit, ...otherSettings } = formSettings
const config = { url, method, baseParams, standardSubmit, submitOnAction: false, enctype: null as string | null }

const values = {
  ...otherSettings,
  fieldDefaults: undefined as Options | undefined,
  record: null as Foreign,
  pollForChanges: false,
  pollInterval: 500,
  monitorValid: undefined as boolean | undefined,
  monitorPoll: 200,
  labelWidth: undefined as number | undefined,
  labelAlign: undefined as string | undefined,
  labelSeparator: undefined as string | undefined,
  hideLabels: false,
  onSubmit: undefined as Foreign,
}

const FORM_EVENTS = ['beforeaction', 'actionfailed', 'actioncomplete', 'validitychange', 'dirtychange', 'errorchange']

type Values = typeof values

export interface FormPanel extends Values, Configured<typeof config> {}

/** A panel of fields. Its `BasicForm` does the work, but for what the modern toolkit does otherwise. */
export class FormPanel extends Panel {
  static {
    builtin(this, 'Ext.form.Panel', {
      alternateClassName: ['Ext.FormPanel', 'Ext.form.FormPanel'],
      xtype: isModern ? ['formpanel', 'form'] : ['form', 'formpanel'],
      config,
      values: {
        ...values,
        isFormPanel: true,
        $defaultLayout: { type: formLayout },
        ...(isModern && { scrollable: true }),
        ...(isLegacy && { $content: FormElement }),
      },
      moot: ['enableSubmissionForm'],
    })
  }

  declare form: BasicForm
  declare $watcher?: FieldWatcher
  declare $polling?: ReturnType<typeof setInterval>

  initComponent(): void {
    super.initComponent()
    this.form = this.createForm()
    this.relayEvents(this.form, FORM_EVENTS)
    this.$watcher = new FieldWatcher(this, {
      ...fieldRelays(this),
      action: () => void (this.submitOnAction && this.submit()),
    })
    this.$watcher.refresh()
    if (this.disabled) shareDisabled(this)
    if (isModern && this.record) this.setRecord(this.record)
  }

  createForm(): BasicForm {
    const settings = Object.keys(formSettings).map(name => [name, (this as Options)[name]])
    // Ext 3 hands its whole config to the form, which is how applications replace the form's `submit`.
    const { submit, onSubmit } = isLegacy ? this.initialConfig : ({} as Options)
    return new BasicForm(this, {
      ...Object.fromEntries(settings),
      ...(submit && { submit }),
      ...(onSubmit && { onSubmit }),
    })
  }

  getForm(): BasicForm {
    return this.form
  }

  onDescendantsChanged(): void {
    super.onDescendantsChanged()
    this.$watcher?.refresh()
    this.form?.onFieldsChange()
  }

  afterRender(): void {
    super.afterRender()
    if (this.pollForChanges) this.startPolling(this.pollInterval)
    if (isLegacy && this.monitorValid) this.startMonitoring()
  }

  onBoxReady(...size: [number, number]): void {
    super.onBoxReady(...size)
    this.form.initialize()
  }

  startPolling(interval: number): void {
    this.stopPolling()
    this.$polling = setInterval(() => this.checkChange(), interval)
  }

  stopPolling(): void {
    clearInterval(this.$polling)
  }

  startMonitoring(): void {
    this.stopPolling()
    this.monitorValid = true
    this.$polling = setInterval(() => {
      const isValid = !this.form.hasInvalidField()
      this.form.onValidityChange(isValid)
      this.fireEvent('clientvalidation', this, isValid)
    }, this.monitorPoll)
  }

  stopMonitoring(): void {
    this.stopPolling()
  }

  checkChange(): void {
    for (const field of fieldsOf(this)) field.checkChange()
  }

  /** The modern toolkit's only argument asks for the enabled fields alone. */
  getValues(...args: Foreign[]): Foreign {
    return isModern
      ? getModernValues(fieldsOf(this), args[0] === true || args[0]?.enabled)
      : this.form.getValues(...args)
  }

  setValues(values: Options): this {
    if (!isModern) this.form.setValues(values)
    else {
      setModernValues(fieldsOf(this), values)
      if (this.trackResetOnLoad) for (const field of fieldsOf(this)) field.resetOriginalValue()
    }
    return this
  }

  /** The fields by name; with a name, that field; with `false`, all as a list. */
  getFields(name?: string | boolean): Foreign {
    if (name === false) return fieldsOf(this)
    const byName = fieldsByName(fieldsOf(this))
    return typeof name === 'string' ? byName[name] : byName
  }

  getFieldsAsArray(): Foreign[] {
    return fieldsOf(this)
  }

  updateDisabled(disabled: boolean): void {
    super.updateDisabled(disabled)
    shareDisabled(this)
  }

  lookupName(name: string): Foreign {
    return this.getFields(name) ?? null
  }

  loadRecord(record: Foreign): Foreign {
    return isModern ? this.setRecord(record) : this.form.loadRecord(record)
  }

  setRecord(record: Foreign): this {
    this.record = record
    return record ? this.setValues(record.data) : this
  }

  getRecord(): Foreign {
    return isModern ? this.record : this.form.getRecord()
  }

  updateRecord(record?: Foreign): Foreign {
    return isModern ? this.fillRecord(record ?? this.record) : this.form.updateRecord(record)
  }

  fillRecord(record: Foreign): this {
    record?.set(Object.fromEntries(Object.entries(this.getValues()).filter(([name]) => record.getField(name))))
    return this
  }

  reset(resetRecord?: boolean): Foreign {
    const form = this.form.reset(resetRecord)
    return isModern ? this : form
  }

  isDirty(): boolean {
    return this.form.isDirty()
  }

  isValid(): boolean {
    return isModern ? !this.form.hasInvalidField() : this.form.isValid()
  }

  validate(): boolean {
    return this.form.isValid()
  }

  hasInvalidField(): boolean {
    return this.form.hasInvalidField()
  }

  getErrors(): Options {
    const named = Object.entries<Foreign>(this.getFields())
    return Object.fromEntries(named.map(([name, fields]) => [name, toList<Foreign>(fields)[0].getError?.() ?? null]))
  }

  setErrors(errors: Options): this {
    for (const [name, error] of Object.entries(errors)) this.form.findField(name)?.setError(error)
    return this
  }

  clearErrors(): this {
    this.form.clearInvalid()
    return this
  }

  /** Takes a message, or the config of a mask. */
  showMask(given: string | Options): this {
    this.setMasked({ xtype: 'loadmask', ...(typeof given === 'string' ? { message: given } : given) })
    return this
  }

  hideMask(): this {
    this.setMasked(false)
    return this
  }

  load(options?: Options): Foreign {
    return isModern ? loadModern(this, options) : this.form.load(options)
  }

  submit(options?: Options): Foreign {
    return isModern ? submitModern(this, options) : this.form.submit(options)
  }

  doDestroy(): void {
    this.stopPolling()
    this.form?.destroy()
    super.doDestroy()
  }
}

/** Before Ext 4 the fields sit in a form element, which applications may submit themselves. */
function FormElement({ handle }: ViewProps<FormPanel>): ReactNode {
  return (
    <form
      className="e2r-form-element"
      action={handle.url}
      method={handle.method ?? 'POST'}
      encType={handle.fileUpload ? 'multipart/form-data' : undefined}
      noValidate
      onSubmit={event => handle.form.onSubmit(new DomEvent(event.nativeEvent))}
    >
      <ContainerBody handle={handle} className="e2r-field-items" />
    </form>
  )
}
