import { builtin } from '../../class/define'
import { Box } from '../../components/Box'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { FieldMixin } from './FieldMixin'
import { Labelable } from './Labelable'

export interface ValuedField extends FieldMixin, Labelable {}

/**
 * The part of a field that has a name and a value, and converts between the value and the input's text.
 *
 * In the classic toolkit the text is the truth, and the value is read from it. In the modern toolkit the value is the
 * truth, and passes through `applyValue` and `updateValue`.
 */
export class ValuedField extends Box {
  static {
    builtin(this, 'Ext.form.field.ValuedField', {
      mixins: { field: FieldMixin, labelable: Labelable },
      values: { inputId: '' },
    })
  }

  declare inputId: string
  declare rawValue: Foreign
  declare $input?: HTMLInputElement | null
  /** Set while the value follows the user's typing, so that half a number or a date is left as typed. */
  declare $typed?: { value: unknown }

  initValue(): void {
    if (!isModern) return FieldMixin.prototype.initValue.call(this)
    const given = this.value
    this.value = null
    if (given !== null) this.setValue(given)
  }

  getInputId(): string {
    return this.inputId || `${this.id}-inputEl`
  }

  /** The `name` of the visible input. */
  inputName(): string | undefined {
    return this.name || (isLegacy ? this.id : undefined)
  }

  getName(): string {
    return isLegacy ? this.inputName()! : this.name
  }

  setName(name: string): this {
    this.name = name
    this.redraw()
    return this
  }

  getRawValue(): Foreign {
    // Applications and browser extensions write to the input directly.
    if (this.$input) this.rawValue = this.$input.value
    return this.rawValue ?? ''
  }

  setRawValue(given: Foreign): Foreign {
    const raw = (this.rawValue = this.transformRawValue(given) ?? '')
    // Code may clear a file input, but only the user can fill it.
    const isWritable = this.$input?.type !== 'file' || raw === ''
    if (this.$input && isWritable && this.$input.value !== String(raw)) this.$input.value = raw
    this.redraw()
    return raw
  }

  transformRawValue(raw: Foreign): Foreign {
    return raw
  }

  processRawValue(raw: Foreign): Foreign {
    return raw
  }

  /** Ext 3's name for `processRawValue`, which there applies only to validation. */
  processValue(raw: Foreign): Foreign {
    return this.processRawValue(raw)
  }

  valueToRaw(value: Foreign): Foreign {
    return String(value ?? '')
  }

  rawToValue(raw: Foreign): Foreign {
    return raw
  }

  getValue(..._args: Foreign[]): Foreign {
    if (!isModern) this.value = this.rawToValue(this.processRawValue(this.getRawValue()))
    return this.value
  }

  setValue(given?: Foreign, ..._rest: Foreign[]): Foreign {
    if (isModern) {
      const old = this.value
      const value = this.applyValue(given, old)
      if (value === undefined || value === old) return this
      this.value = value
      this.updateValue(value, old)
      return this
    }
    this.setRawValue(this.valueToRaw(given))
    FieldMixin.prototype.setValue.call(this, given)
    if (isLegacy && this.rendered) this.validate()
    return this
  }

  applyValue(value: Foreign, _old?: Foreign): Foreign {
    return value ?? null
  }

  updateValue(value: Foreign, _old?: Foreign): void {
    const isAsTyped = this.$typed && (typeof value !== 'string' || value === this.$typed.value)
    // A listener may set another value, which has to show.
    this.$typed = undefined
    if (!isAsTyped) this.setRawValue(this.valueToRaw(value))
    if (!this.isConfiguring) this.checkChange()
  }

  getSubmitValue(): Foreign {
    return this.processRawValue(this.getRawValue())
  }

  getSubmitData(..._args: Foreign[]): Options | null {
    if (this.disabled || !this.submitValue || this.isFileUpload()) return null
    const value = this.getSubmitValue()
    return value === null ? null : { [this.getName()]: value }
  }
}
