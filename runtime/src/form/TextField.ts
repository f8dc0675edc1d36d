import { callback } from '../class/callback'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { defineComputed } from '../components/elements'
import type { DomEvent } from '../dom/DomEvent'
import { isLegacy, isModern } from '../edition'
import { Strings } from '../lang/Strings'
import type { Foreign, Options } from '../types'
import type { FieldTrigger } from './field/FieldTrigger'
import { FormField } from './field/FormField'
import { createTriggers } from './field/triggers'
import { VTypes } from './field/VTypes'
import { TextFieldView } from './TextFieldView'

const config = {
  emptyText: '',
  editable: true,
  hideTrigger: false,
  triggers: undefined as Foreign,
  maxLength: Number.MAX_VALUE,
  clearable: isModern,
  autoComplete: null as boolean | string | null,
  autoCapitalize: null as boolean | null,
  autoCorrect: null as boolean | null,
  textAlign: null as Foreign,
}

const values = {
  placeholder: undefined as string | undefined,
  placeHolder: undefined as string | undefined,
  clearIcon: undefined as boolean | undefined,
  allowBlank: true,
  allowOnlyWhitespace: true,
  validateBlank: false,
  minLength: 0,
  enforceMaxLength: undefined as boolean | undefined,
  blankText: 'This field is required',
  minLengthText: 'The minimum length for this field is {0}',
  maxLengthText: 'The maximum length for this field is {0}',
  validator: undefined as Foreign,
  vtype: undefined as string | undefined,
  vtypeText: undefined as string | undefined,
  regex: undefined as RegExp | undefined,
  regexText: '',
  maskRe: undefined as RegExp | undefined,
  stripCharsRe: undefined as RegExp | undefined,
  disableKeyFilter: false,
  selectOnFocus: undefined as boolean | undefined,
  enableKeyEvents: isModern || undefined,
  emptyCls: '',
  emptyClass: '',
  requiredCls: '',
  size: undefined as number | undefined,
  grow: undefined as boolean | undefined,
  growMin: 30,
  growMax: 800,
}

type Values = typeof values

export interface TextField extends Values, Omit<Configured<typeof config>, 'getTriggers'> {}

export class TextField extends FormField {
  static {
    builtin(this, 'Ext.form.field.Text', {
      alternateClassName: ['Ext.form.TextField', 'Ext.form.Text', 'Ext.field.Text'],
      xtype: 'textfield',
      config,
      values: { ...values, $view: TextFieldView },
      moot: ['growAppend', 'animateUnderline'],
    })
    defineComputed(this.prototype, 'triggerWrap', self => self.elementAt('.e2r-field-control'))
    defineComputed(this.prototype, 'inputWrap', self => self.triggerWrap)
  }

  declare triggerWrap: Foreign
  declare inputWrap: Foreign
  declare $triggers?: { declared: Foreign; built: Record<string, FieldTrigger> }

  beforeSetup(): void {
    super.beforeSetup()
    // A subclass's `initComponent` expects `triggers` to hold the instances already.
    if (this.triggers) this.getTriggers()
  }

  initComponent(): void {
    this.emptyText = this.placeholder ?? this.placeHolder ?? this.emptyText
    this.clearable = this.clearIcon ?? this.clearable
    if (!this.allowOnlyWhitespace) this.allowBlank = false
    this.$triggers = undefined
    this.getTriggers()
    super.initComponent()
  }

  getPlaceholder(): string {
    return this.emptyText
  }

  setPlaceholder(text: string): this {
    this.setEmptyText(text)
    return this
  }

  getPlaceHolder(): string {
    return this.getPlaceholder()
  }

  setPlaceHolder(text: string): this {
    return this.setPlaceholder(text)
  }

  setClearIcon(clearable: boolean): void {
    this.setClearable(clearable)
  }

  /** Shows a new `emptyText` that code has assigned directly. */
  applyEmptyText(text: string = this.emptyText): string {
    this.redraw()
    return text
  }

  /** The triggers that the class itself needs. The `triggers` config is laid over them. */
  standardTriggers(): Options {
    return {}
  }

  onRender(...args: Foreign[]): void {
    super.onRender(...args)
    // Subclasses measure their triggers' components here, which is before those have had their own turn.
    for (const { component } of Object.values(this.getTriggers())) if (component?.$node) component.rendered = true
  }

  applyTriggers(triggers: Foreign): Foreign {
    return triggers
  }

  getTriggers(): Record<string, FieldTrigger> {
    if (!this.$triggers || this.$triggers.declared !== this.triggers) {
      const declared: Options = this.standardTriggers()
      for (const [id, given] of Object.entries<Foreign>(isLegacy ? {} : (this.triggers ?? {}))) {
        declared[id] = given && !given.isTrigger && declared[id] ? { ...declared[id], ...given } : given
      }
      const built = createTriggers(this, declared)
      this.triggers = isLegacy ? Object.values(built) : built
      this.$triggers = { declared: this.triggers, built }
    }
    return this.$triggers.built
  }

  getTrigger(id: string | number): FieldTrigger {
    return typeof id === 'number' ? Object.values(this.getTriggers())[id] : this.getTriggers()[id]
  }

  addTrigger(id: string, trigger: Options): FieldTrigger {
    this.setTriggers({ ...this.getTriggers(), [id]: trigger })
    return this.getTrigger(id)
  }

  removeTrigger(id: string): void {
    this.setTriggers({ ...this.getTriggers(), [id]: null })
  }

  getTriggerWidth(): number {
    return Object.values(this.getTriggers()).reduce((sum, trigger) => sum + (trigger.el?.getWidth() ?? 0), 0)
  }

  /** Whether the user may type, as opposed to picking a value. */
  acceptsTyping(): boolean {
    return this.editable && !this.readOnly
  }

  showsClearButton(): boolean {
    return this.clearable && Boolean(this.rawValue) && !this.readOnly && !this.disabled
  }

  applyValue(value: Foreign, _old?: Foreign): Foreign {
    return value ?? ''
  }

  isEqual(first: Foreign, second: Foreign): boolean {
    return this.isEqualAsString(first, second)
  }

  processRawValue(raw: Foreign): Foreign {
    if (!this.stripCharsRe || typeof raw !== 'string') return raw
    const stripped = raw.replace(new RegExp(this.stripCharsRe, `${this.stripCharsRe.flags.replace('g', '')}g`), '')
    if (stripped !== raw) this.setRawValue(stripped)
    return stripped
  }

  getErrors(given: Foreign = this.processRawValue(this.getRawValue())): string[] {
    const errors = super.getErrors(given)
    const text = String(given ?? '')
    if (this.validator) {
      const verdict = callback(this.validator, null, [given ?? ''], 0, this)
      if (verdict !== true) errors.push(verdict || this.invalidText)
    }
    if (!(this.allowOnlyWhitespace ? text : text.trim())) {
      if (!this.allowBlank) errors.push(this.blankText)
      if (!this.validateBlank) return errors
    }
    if (text && text.length < this.minLength) errors.push(Strings.format(this.minLengthText, this.minLength))
    if (text.length > (this.maxLength ?? Infinity)) errors.push(Strings.format(this.maxLengthText, this.maxLength))
    if (this.vtype && !checkVType(this, this.vtype, text)) errors.push(this.vtypeText || VTypes[`${this.vtype}Text`])
    if (this.regex && text.search(this.regex) < 0) errors.push(this.regexText || this.invalidText)
    return errors
  }

  selectText(start = 0, end: number = this.getRawValue().length): this {
    // Inputs for e-mail addresses and numbers have no selection range.
    if (this.$input?.selectionStart === null) this.$input.select()
    else this.$input?.setSelectionRange(start, end)
    return this
  }

  select(...range: Foreign[]): Foreign {
    return this.selectText(...range)
  }

  autoSize(): void {
    this.redraw()
  }

  onFocus(event?: Foreign): void {
    if (this.selectOnFocus) this.selectText()
    super.onFocus(event)
  }

  onKeyDown(event: DomEvent): void {
    super.onKeyDown(event)
    if (this.enableKeyEvents) this.fireEvent('keydown', this, event)
  }

  onKeyPress(event: DomEvent): void {
    this.filterKeys(event)
    if (this.enableKeyEvents) this.fireEvent('keypress', this, event)
  }

  onKeyUp(event: DomEvent): void {
    if (this.enableKeyEvents) this.fireEvent('keyup', this, event)
    if (isModern && event.getKey() === event.ENTER) this.fireEvent('action', this, event)
  }

  filterKeys(event: DomEvent): void {
    const mask: RegExp | undefined = this.maskRe ?? (this.disableKeyFilter ? undefined : VTypes[`${this.vtype}Mask`])
    const { key, ctrlKey, altKey, metaKey } = event.browserEvent as KeyboardEvent
    const isText = key.length === 1 && !metaKey && (!ctrlKey || altKey)
    if (mask && isText && key.search(mask) < 0) event.preventDefault()
  }

  onClearIconTap(event?: DomEvent): void {
    if (this.fireEvent('clearicontap', this, event) !== false) this.clearValue()
  }

  clearValue(): void {
    this.setValue(isModern ? '' : null)
  }

  doDestroy(): void {
    for (const trigger of Object.values(this.getTriggers())) trigger.destroy()
    super.doDestroy()
  }
}

function checkVType(field: TextField, vtype: string, text: string): boolean {
  if (!VTypes[vtype]) throw new Error(`The field "${field.getName()}" has the unknown vtype "${vtype}"`)
  return VTypes[vtype](text, field)
}
