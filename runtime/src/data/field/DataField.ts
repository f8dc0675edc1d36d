import { Base } from '../../class/Base'
import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { isLegacy } from '../../edition'
import type { Callback, Foreign, Options } from '../../types'
import type { Model } from '../Model'
import { SortTypes } from './sortTypes'
import { createValidator, type Validator } from './validators'

/** Describes one field of a model. This class leaves values as they come. */
export class DataField extends Base {
  static {
    builtin(this, 'Ext.data.field.Field', {
      alternateClassName: 'Ext.data.Field',
      alias: 'data.field.auto',
      values: {
        isField: true,
        isDataField: true,
        name: null,
        type: 'auto',
        allowBlank: true,
        allowNull: false,
        useNull: undefined,
        calculate: null,
        calculated: false,
        convert: null,
        critical: false,
        defaultInvalidMessage: 'This field is invalid',
        defaultValue: undefined,
        depends: null,
        mapping: null,
        persist: null,
        reference: null,
        serialize: null,
        sortType: 'none',
        sortDir: 'ASC',
        summary: null,
        unique: false,
        validators: null,
      },
    })
  }

  declare name: string
  declare type: Foreign
  declare allowBlank: boolean
  declare allowNull: boolean
  declare useNull?: boolean
  declare calculate: Callback | null
  declare calculated: boolean
  declare critical: boolean
  declare defaultInvalidMessage: string
  declare defaultValue: Foreign
  declare depends: string[] | null
  declare mapping: Foreign
  declare persist: boolean
  declare reference: Foreign
  declare sortType: Foreign
  declare sortDir: string
  declare unique: boolean
  declare validators: Foreign
  declare identifier?: boolean
  declare isDateField?: boolean
  declare ordinal: number
  /** The id field of a model that declares none. */
  declare generated?: boolean
  declare $declared: Options
  declare $modelValidators?: Foreign[]
  declare _validators?: Validator[]

  convert?(value: Foreign, record?: Foreign): Foreign
  serialize?(value: Foreign, record?: Foreign): Foreign

  construct(config?: string | Options): void {
    this.$declared = typeof config === 'string' ? { name: config } : (config ?? {})
    Object.assign(this, this.$declared)
    if (this.useNull !== undefined) this.allowNull = this.useNull
    if (isLegacy && this.defaultValue === undefined) this.defaultValue = ''
    const { calculate } = this
    if (calculate) {
      this.convert = (_value, record) => calculate.call(this, record.data)
      this.depends ??= fieldsReadBy(calculate)
    }
    this.depends &&= toList(this.depends)
    this.calculated = Boolean(calculate) || (this.convert?.length ?? 0) > 1
    this.persist ??= !calculate
    if (this.allowNull === false && this.reference && !('allowNull' in this.$declared)) this.allowNull = true
    if (typeof this.sortType === 'string') this.sortType = SortTypes[this.sortType]
  }

  compare(first: Foreign, second: Foreign): number {
    return first === second ? 0 : first < second ? -1 : 1
  }

  collate(first: Foreign, second: Foreign): number {
    const [left, right] = this.sortType ? [this.sortType(first), this.sortType(second)] : [first, second]
    return left === right ? 0 : left < right ? -1 : 1
  }

  isEqual(first: Foreign, second: Foreign): boolean {
    return this.compare(first, second) === 0
  }

  /** Gives true, or the messages: joined by `separator`, or added to `errors`. */
  validate(value: Foreign, separator?: string | null, errors?: Foreign, record?: Model): true | string {
    const messages: string[] = []
    for (const validator of this._validators ?? this.compileValidators()) {
      const result = validator.validate(value, record)
      if (result === true) continue
      messages.push(result || this.defaultInvalidMessage)
      if (errors) errors.add(this.name, messages.at(-1))
      else if (!separator) break
    }
    return messages.length ? messages.join(separator ?? '') : true
  }

  compileValidators(): Validator[] {
    const ofType = validatorsOfType(Object.getPrototypeOf(this))
    const declared = [...ofType, ...(this.$modelValidators ?? []), ...toList(this.$declared.validators)]
    return (this._validators = declared.map(createValidator))
  }

  getName(): string {
    return this.name
  }

  getType(): string {
    return 'auto'
  }

  getAllowBlank(): boolean {
    return this.allowBlank
  }

  getAllowNull(): boolean {
    return this.allowNull
  }

  getConvert(): Callback | undefined {
    return this.convert
  }

  getDefaultValue(): Foreign {
    return this.defaultValue
  }

  getDepends(): string[] | null {
    return this.depends
  }

  getMapping(): Foreign {
    return this.mapping
  }

  hasMapping(): boolean {
    return Boolean(this.mapping) || this.mapping === 0
  }

  getPersist(): boolean {
    return this.persist
  }

  getSortDir(): string {
    return this.sortDir
  }

  getSortType(): Callback {
    return this.sortType
  }
}

/** The validators of a field's classes, parents first. */
function validatorsOfType(level: Options | null): Foreign[] {
  if (!level) return []
  const own = Object.hasOwn(level, 'validators') ? toList(level.validators) : []
  return [...validatorsOfType(Object.getPrototypeOf(level)), ...own]
}

/** The names that a `calculate` function reads from its argument. As in Ext, its source text tells. */
function fieldsReadBy(calculate: Callback): string[] {
  const source = String(calculate)
  const [, bare, listed, pattern] = /^(?:([\w$]+)\s*=>|[^(]*\(\s*(?:([\w$]+)|\{([^}]*)\}))/.exec(source) ?? []
  if (pattern) return pattern.split(',').map(part => part.split(/[:=]/)[0].trim())
  const reads = source.matchAll(/(?<![\w$]|[^.]\.)([\w$]+)(?:\??\.([\w$]+)|\[['"]([^'"]+)['"]\])/g)
  return [...new Set([...reads].filter(read => read[1] === (bare ?? listed)).map(read => read[2] ?? read[3]))]
}
