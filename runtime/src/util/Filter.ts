import { Base } from '../class/Base'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { coerce, isEmpty, uniqueId } from '../lang/core'
import { Strings } from '../lang/Strings'
import type { Callback, Foreign, Options } from '../types'
import { propertyOf } from './propertyOf'

type Test = (candidate: Foreign, value: Foreign) => boolean

const loosely: Test = (candidate, value) => candidate == value
const includes: Test = (candidate, value) => Array.prototype.includes.call(value, candidate)
const COMPARISONS: [string[], Test][] = [
  [['<', 'lt'], (candidate, value) => candidate < value],
  [['<=', 'le'], (candidate, value) => candidate <= value],
  [['>', 'gt'], (candidate, value) => candidate > value],
  [['>=', 'ge'], (candidate, value) => candidate >= value],
  [['=', '==', 'eq'], (candidate, value) => loosely(...comparable(candidate, value))],
  [['!=', 'ne'], (candidate, value) => !loosely(...comparable(candidate, value))],
  [['==='], (candidate, value) => candidate?.valueOf() === value?.valueOf()],
  [['!=='], (candidate, value) => candidate?.valueOf() !== value?.valueOf()],
  [['in'], includes],
  [['notin'], (candidate, value) => !includes(candidate, value)],
  [
    ['like'],
    (candidate, value) => Boolean(candidate) && String(candidate).toLowerCase().includes(String(value).toLowerCase()),
  ],
  [['/='], (candidate, value) => candidate != null && new RegExp(value, 'i').test(candidate)],
]
const OPERATORS = new Map(COMPARISONS.flatMap(([names, test]) => names.map(name => [name, test])))

function comparable(candidate: Foreign, value: Foreign): [unknown, unknown] {
  if (candidate instanceof Date && value instanceof Date) return [+candidate, +value]
  return [candidate != null && value != null ? coerce(candidate, value) : candidate, value]
}

const config = {
  property: null as Foreign,
  value: null as Foreign,
  id: null as Foreign,
  anyMatch: false,
  exactMatch: false,
  caseSensitive: false,
  disabled: false,
  disableOnEmpty: false,
  operator: null as string | null,
  root: null as string | null,
  serializer: null as Callback | null,
  convert: null as Callback | null,
}

export interface Filter extends Configured<typeof config> {}

/** Tests items by a function, an operator, or the start of a property's text. */
export class Filter extends Base {
  static {
    builtin(this, 'Ext.util.Filter', {
      config,
      values: { isFilter: true, filterFn: null, scope: null, generation: 0, operatorFns: {} },
    })
  }

  declare isFilter: boolean
  declare filterFn: Callback | null
  declare scope: Foreign
  /** Counts the changes, so that a holder can tell whether to filter again. */
  declare generation: number
  /** An application's own operators, which get the item. */
  declare operatorFns: Record<string, Callback>
  declare owner?: Foreign
  declare $test?: (candidate: Foreign) => boolean

  /** One test that passes what all the enabled filters pass. */
  static createFilterFn(filters: Foreign): (item: Foreign) => boolean {
    return item => (filters?.items ?? filters ?? []).every((filter: Filter) => filter.disabled || filter.filter(item))
  }

  static isEqual(first: Filter, second: Filter): boolean {
    return (['property', 'operator', 'value'] as const).every(key => first[key] === second[key])
  }

  construct(given?: Options | Callback): void {
    this.initConfig(typeof given === 'function' ? { filterFn: given } : given)
    this.id ||= this.property || uniqueId(null, 'ext-filter-')
    this.updateValue(this.value)
  }

  updateValue(value: unknown): void {
    if (this.disableOnEmpty) this.setDisabled(isEmpty(value))
  }

  configChanged(): void {
    this.$test = undefined
    if (this.isConfiguring) return
    this.generation += 1
    this.owner?.onFilterChange?.(this)
  }

  getFilterFn(): Callback {
    return this.filterFn ?? (item => this.filter(item))
  }

  setFilterFn(fn: Callback | null): this {
    this.filterFn = fn
    this.configChanged()
    return this
  }

  getPropertyValue(item: Foreign): Foreign {
    return propertyOf(item, this.property, this.root)
  }

  get _filterValue(): Foreign {
    return this.value
  }

  getCandidateValue(item: Foreign): Foreign {
    const value = this.getPropertyValue(item)
    return this.convert ? this.convert.call(this.scope ?? this, value) : value
  }

  filter(item: Foreign): boolean {
    if (this.filterFn) return this.filterFn.call(this.scope ?? this, item)
    if (this.operator && this.operatorFns[this.operator]) return this.operatorFns[this.operator].call(this, item)
    return (this.$test ??= compile(this))(this.getPropertyValue(item))
  }

  getState(): Options {
    const state: Options = {}
    for (const name in this.initialConfig) if (name in config && name !== 'root') state[name] = (this as Options)[name]
    return { ...state, value: this.value }
  }

  serialize(): Options {
    const { id: _id, serializer: _serializer, ...state } = this.getState()
    return this.serializer?.call(this, state) ?? state
  }
}

function compile(filter: Filter): (candidate: Foreign) => boolean {
  const { operator, value, convert, anyMatch, exactMatch, caseSensitive } = filter
  if (!operator) {
    const pattern: RegExp | null = Strings.createRegex(value, !anyMatch, !anyMatch && exactMatch, !caseSensitive)
    return candidate => (pattern ? pattern.test(candidate) : candidate == null)
  }
  const test = OPERATORS.get(operator)
  if (!test) throw new Error(`Unknown filter operator "${operator}"`)
  const read = (item: unknown) => (convert ? convert.call(filter.scope ?? filter, item) : item)
  const wanted = Array.isArray(value) ? value : read(value)
  return candidate => test(read(candidate), wanted)
}
