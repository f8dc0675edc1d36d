// The field types that convert their values.
import { createTyped } from '../../class/create'
import { builtin } from '../../class/define'
import { classByAlias } from '../../class/registry'
import { Dates } from '../../lang/Dates'
import type { Foreign, Options } from '../../types'
import { isBlank } from './blank'
import { DataField } from './DataField'

export class StringDataField extends DataField {
  static {
    builtin(this, 'Ext.data.field.String', {
      alias: 'data.field.string',
      values: { isStringField: true, sortType: 'asUCString' },
    })
  }

  convert(value: Foreign): Foreign {
    if (value === undefined || value === null) return this.allowNull ? null : ''
    return String(value)
  }

  getType(): string {
    return 'string'
  }
}

export class IntegerDataField extends DataField {
  static {
    builtin(this, 'Ext.data.field.Integer', {
      alias: ['data.field.int', 'data.field.integer'],
      values: { isNumeric: true, isIntegerField: true, numericType: 'int', stripRe: /[$,%]/g },
    })
  }

  declare numericType: string
  declare stripRe: RegExp

  convert(value: Foreign): Foreign {
    if (typeof value === 'number') return this.getNumber(value)
    if (isBlank(value)) return this.allowNull ? null : 0
    const parsed = this.parse(value)
    return this.allowNull && Number.isNaN(parsed) ? null : parsed
  }

  getNumber(value: number): number {
    return Number.isInteger(value) ? value : parseInt(String(value), 10)
  }

  parse(value: unknown): number {
    return parseInt(String(value).replace(this.stripRe, ''), 10)
  }

  getType(): string {
    return this.numericType
  }
}

export class NumberDataField extends IntegerDataField {
  static {
    builtin(this, 'Ext.data.field.Number', {
      alias: ['data.field.float', 'data.field.number'],
      values: { isIntegerField: false, isNumberField: true, numericType: 'float' },
    })
  }

  getNumber(value: number): number {
    return value
  }

  parse(value: unknown): number {
    return parseFloat(String(value).replace(this.stripRe, ''))
  }
}

export class BooleanDataField extends DataField {
  static {
    builtin(this, 'Ext.data.field.Boolean', {
      alias: ['data.field.bool', 'data.field.boolean'],
      values: { isBooleanField: true, trueRe: /^\s*(?:true|yes|on|1)\s*$/i },
    })
  }

  declare trueRe: RegExp

  convert(value: Foreign): Foreign {
    if (typeof value === 'boolean') return value
    return this.allowNull && isBlank(value) ? null : this.trueRe.test(String(value))
  }

  getType(): string {
    return 'bool'
  }
}

export class DateDataField extends DataField {
  static {
    builtin(this, 'Ext.data.field.Date', {
      alias: 'data.field.date',
      values: { isDateField: true, sortType: 'asDate', dateFormat: null, dateReadFormat: null, dateWriteFormat: null },
    })
  }

  declare dateFormat: string | null
  declare dateReadFormat: string | null
  declare dateWriteFormat: string | null

  convert(value: Foreign): Foreign {
    if (!value) return null
    if (value instanceof Date) return value
    const format = this.dateReadFormat || this.dateFormat
    if (format) return Dates.parse(value, format)
    const time = Date.parse(value)
    return time ? new Date(time) : null
  }

  serialize(value: Foreign): Foreign {
    return value instanceof Date ? Dates.format(value, this.getDateWriteFormat() ?? 'timestamp') : null
  }

  compare(first: Foreign, second: Foreign): number {
    if (first instanceof Date && second instanceof Date) return Math.sign(first.getTime() - second.getTime())
    return Number(first instanceof Date) - Number(second instanceof Date)
  }

  getDateFormat(): string | null {
    return this.dateFormat
  }

  getDateReadFormat(): string | null {
    return this.dateReadFormat
  }

  getDateWriteFormat(): string | null {
    return this.dateWriteFormat || this.dateFormat
  }

  getType(): string {
    return 'date'
  }
}

const BY_NAME: Options = {
  auto: DataField,
  string: StringDataField,
  int: IntegerDataField,
  integer: IntegerDataField,
  float: NumberDataField,
  number: NumberDataField,
  bool: BooleanDataField,
  boolean: BooleanDataField,
  date: DateDataField,
}

/** The types as Ext 3 and 4 name them. Applications add their own, as `{ type, convert, sortType }`. */
export const FieldTypes: Options = {
  stripRe: /[$,%]/g,
  ...Object.fromEntries(Object.keys(BY_NAME).map(type => [type.toUpperCase(), { type }])),
}

export function createField(given: Foreign): DataField {
  if (given.isField) return given
  const config: Options = typeof given === 'string' ? { name: given } : given
  if (config.xclass || typeof config.type === 'function') return createTyped('data.field', config)
  const type: string = config.type?.type ?? config.type ?? 'auto'
  const cls = classByAlias(`data.field.${type}`) ?? BY_NAME[type.toLowerCase()]
  if (cls) return new cls(config)
  const custom = typeof config.type === 'object' ? config.type : FieldTypes[type.toUpperCase()]
  return custom ? new DataField({ ...custom, ...config }) : createTyped('data.field', config)
}
