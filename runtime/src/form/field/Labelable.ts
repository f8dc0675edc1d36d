import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { isLegacy, isModern } from '../../edition'
import { isReactContent } from '../../template/Html'
import { toTemplate } from '../../template/XTemplate'
import { defineComputed } from '../../components/elements'
import type { Foreign, Options } from '../../types'
import { ComponentMixin } from './ComponentMixin'

// Before Ext 4, the container decides on whatever the field leaves unset.
const config = {
  labelAlign: (isLegacy ? null : 'left') as string | null,
  labelWidth: (isLegacy ? null : isModern ? '30%' : 100) as number | string | null,
  labelTextAlign: null as string | null,
  labelMinWidth: null as number | string | null,
  labelCls: '',
  labelWrap: true,
  bodyAlign: 'start',
  hideLabel: false,
  required: false,
  errorTarget: null as string | null,
}

const values = {
  mixinConfig: { id: 'labelable' },
  isFieldLabelable: true,
  fieldLabel: undefined as Foreign,
  label: undefined as Foreign,
  labelPad: 5,
  labelSeparator: (isLegacy ? null : isModern ? '' : ':') as string | null,
  labelStyle: undefined as Foreign,
  labelClsExtra: undefined as string | undefined,
  itemCls: '',
  formItemCls: '',
  fieldBodyCls: '',
  errorMsgCls: '',
  invalidCls: 'x-form-invalid',
  hideEmptyLabel: !isLegacy,
  preventMark: false,
  msgTarget: 'qtip',
  activeError: undefined as string | undefined,
  activeErrorsTpl: undefined as Foreign,
  beforeLabelTpl: undefined as Foreign,
  afterLabelTpl: undefined as Foreign,
  beforeLabelTextTpl: undefined as Foreign,
  afterLabelTextTpl: undefined as Foreign,
  beforeSubTpl: undefined as Foreign,
  afterSubTpl: undefined as Foreign,
  beforeBodyEl: undefined as Foreign,
  afterBodyEl: undefined as Foreign,
}

type Values = typeof values

export interface Labelable extends Values, Configured<typeof config> {}

/** A label and an error message around a component. `LabelFrame` shows them. */
export class Labelable extends ComponentMixin {
  static {
    builtin(this, 'Ext.form.Labelable', { config, values, moot: ['autoFitErrors'] })
    defineComputed(this.prototype, 'labelEl', self => self.elementAt('.e2r-field-label'))
    defineComputed(this.prototype, 'labelTextEl', self => self.labelEl)
    defineComputed(this.prototype, 'bodyEl', self => self.elementAt('.e2r-field-body'))
    defineComputed(this.prototype, 'errorEl', self => self.elementAt('.e2r-field-error'))
  }

  declare labelEl: Foreign
  declare labelTextEl: Foreign
  declare bodyEl: Foreign
  declare errorEl: Foreign
  declare activeErrors?: string[]
  declare lastActiveError?: string

  initLabelable(): void {
    if (isLabel(this.label)) this.fieldLabel = this.label
    this.inheritFieldDefaults()
    // A field that is created before its form meets the form's defaults only now.
    this.on('beforerender', () => this.inheritFieldDefaults(), null, { priority: 1000 })
  }

  inheritFieldDefaults(): void {
    this.setFieldDefaults((this as Options).fieldDefaults)
    for (let owner = this.getRefOwner(); owner; owner = owner.getRefOwner()) this.setFieldDefaults(owner.fieldDefaults)
  }

  setFieldDefaults(defaults?: Options | null): void {
    const missing = Object.entries(defaults ?? {}).filter(([name]) => !Object.hasOwn(this, name))
    if (!missing.length) return
    Object.assign(this, Object.fromEntries(missing))
    this.redraw()
  }

  getFieldLabel(): Foreign {
    return this.trimLabelSeparator()
  }

  setFieldLabel(label: Foreign): void {
    this.fieldLabel = label
    this.redraw()
  }

  getLabel(): Foreign {
    return this.fieldLabel ?? null
  }

  setLabel(label: Foreign): this {
    this.setFieldLabel(label)
    return this
  }

  trimLabelSeparator(): Foreign {
    const { fieldLabel, labelSeparator } = this
    const repeats = labelSeparator && typeof fieldLabel === 'string' && fieldLabel.endsWith(labelSeparator)
    return repeats ? fieldLabel.slice(0, -labelSeparator.length) : (fieldLabel ?? '')
  }

  hasVisibleLabel(): boolean {
    return !this.hideLabel && !(this.hideEmptyLabel && !this.getFieldLabel())
  }

  getInputId(): string {
    return ''
  }

  getActiveError(): string {
    return this.activeError ?? ''
  }

  getActiveErrors(): string[] {
    return this.activeErrors ?? []
  }

  hasActiveError(): boolean {
    return Boolean(this.getActiveError())
  }

  setActiveError(error: string): void {
    this.setActiveErrors(error)
  }

  setActiveErrors(given: string | string[]): void {
    const errors = (this.activeErrors = toList(given))
    this.activeError = this.activeErrorsTpl
      ? toTemplate(this.activeErrorsTpl).apply({ errors, fieldLabel: this.fieldLabel, listCls: 'x-list-plain' })
      : listErrors(errors)
    this.renderActiveError()
  }

  unsetActiveError(): void {
    if (!this.hasActiveError()) return
    this.activeError = this.activeErrors = undefined
    this.renderActiveError()
  }

  renderActiveError(): void {
    const error = this.getActiveError()
    if (error === (this.lastActiveError ?? '')) return
    this.lastActiveError = error
    this.redraw()
    if (!ERROR_PLACES.includes(this.msgTarget)) {
      const target = document.getElementById(this.msgTarget)
      if (target) target.innerHTML = error
    }
    this.fireEvent('errorchange', this, error)
  }
}

/** Any other `msgTarget` is the id of an element. */
const ERROR_PLACES = ['qtip', 'title', 'under', 'side', 'none']

export function isLabel(value: unknown): boolean {
  return typeof value === 'string' || isReactContent(value)
}

function listErrors(errors: string[]): string {
  if (isLegacy || !errors.length) return errors.join('<br>')
  return `<ul class="x-list-plain">${errors.map(error => `<li>${error}</li>`).join('')}</ul>`
}
