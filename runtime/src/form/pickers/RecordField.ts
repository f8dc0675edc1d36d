import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { defineComputed } from '../../components/elements'
import { Model } from '../../data/Model'
import { isLegacy, isModern } from '../../edition'
import { toTemplate } from '../../template/XTemplate'
import type { Foreign, Options } from '../../types'
import { Collection } from '../../util/Collection'
import { StoreField } from './StoreField'

const values = {
  selection: null as Foreign,
  displayTpl: undefined as Foreign,
  multiSelect: false,
  delimiter: ', ',
  forceSelection: false,
  valueNotFoundText: undefined as string | undefined,
  autoLoadOnValue: false,
}

type Values = typeof values

export interface RecordField extends Values {}

/** The part of a combo box whose value stands for records of a store, and whose text is what those records show. */
export class RecordField extends StoreField {
  static {
    builtin(this, 'Ext.form.field.RecordField', {
      values: { ...values, publishes: ['selection'], twoWayBindable: ['selection'] },
    })
    defineComputed(this.prototype, 'valueCollection', self => self.getValueCollection())
  }

  /** The records of the value. Values that the store lacks have records of their own here. */
  declare $selected: Foreign[]
  /** The text that stands for the value. Any other text in the input is the user's. */
  declare $display: string
  /** Set while the value waits for the store to load. */
  declare $isUnresolved?: boolean
  declare lastSelection?: Foreign[]
  declare displayTplData?: Foreign[]

  initComponent(): void {
    this.$selected = []
    this.$display = ''
    this.value ??= this.selection ?? undefined
    super.initComponent()
  }

  onDataChanged(): void {
    if (isModern && !this.store.isLoading()) this.setValueOnData()
  }

  onLoad(): void {
    if (!isLegacy) this.setValueOnData()
  }

  onStoreUpdate(record: Foreign): void {
    if (this.$selected.includes(record) && !isLegacy && !this.isTextTyped()) this.showRecords(this.$selected)
  }

  /** Looks the value up again, now that the store has other records. */
  setValueOnData(): void {
    if (this.isTextTyped() || (this.value ?? '') === '') return
    const wasPristine = this.$isUnresolved && this.isEqual(this.value, this.originalValue)
    // A page of a remote store may well lack the record that was picked from another.
    const kept = this.queryMode === 'remote' ? this.$selected : []
    const current = (value: Foreign): Foreign =>
      this.findRecordByValue(value) || kept.find(record => this.valueOfRecord(record) === value) || value
    this.selectValues(toList(this.value).map(current))
    if (wasPristine && this.$selected.length) this.originalValue = this.value
  }

  isTextTyped(): boolean {
    return this.getRawValue() !== this.$display
  }

  setDisplayField(name: string): this {
    this.displayField = name
    if (this.$selected?.length) this.showRecords(this.$selected)
    return this
  }

  setDisplayTpl(template: Foreign): this {
    this.displayTpl = template
    return this.setDisplayField(this.displayField)
  }

  getDisplayValue(data: Foreign[] = this.displayTplData ?? []): string {
    if (!data.length) return ''
    if (this.displayTpl) return toTemplate(this.displayTpl).apply(isModern ? data[0] : data)
    return data.map(each => each[this.displayField] ?? '').join(this.delimiter)
  }

  getRecordDisplayData(record: Foreign): Options {
    return record.data
  }

  getValue(): Foreign {
    if (isModern) return this.value ?? null
    if (isLegacy) return this.valueField ? (this.value ?? '') : this.getRawValue()
    if (!this.isTextTyped()) return this.value ?? null
    return this.multiSelect || this.forceSelection ? null : this.getRawValue() || null
  }

  setValue(given?: Foreign, ..._rest: Foreign[]): Foreign {
    const value = isModern ? this.applyValue(given, this.value) : given
    const isList = this.multiSelect && typeof value === 'string' && value
    this.selectValues(isList ? value.split(this.delimiter) : toList(value))
    if (isLegacy) this.value = value ?? ''
    if (isLegacy && this.rendered) this.validate()
    return this
  }

  /** Adds values or records to those that the field has. */
  addValue(value: Foreign): void {
    const added = toList(value).filter(each => !this.hasInValue(each))
    this.setValue([...this.$selected, ...added])
  }

  /** Whether a value or a record is among those of the field. */
  hasInValue(value: Foreign): boolean {
    return this.$selected.some(record => this.standsFor(record, value))
  }

  standsFor(record: Foreign, value: Foreign): boolean {
    return this.isSameValue(this.valueOfRecord(record), value?.isModel ? this.valueOfRecord(value) : value)
  }

  applyValue(value: Foreign, _old?: Foreign): Foreign {
    return value ?? null
  }

  /** Makes values or records the field's value. */
  selectValues(values: Foreign[]): void {
    const { store } = this
    const isReady = store && (store.getDataSource().length > 0 || store.isLoaded()) && !store.hasPendingLoad()
    const records = values.map(value => (value?.isModel ? value : this.findRecordByValue(value)))
    const lacking = values.filter((value, index) => !records[index] && value !== '')
    const showsValue = !isModern && !this.displayTpl && this.displayField === this.valueField
    this.$isUnresolved = lacking.length > 0 && !isReady && !isLegacy && (!showsValue || this.forceSelection)
    if (!this.$isUnresolved) {
      const shown = values.flatMap((value, index) => records[index] || standInFor(this, value))
      return this.showRecords(shown, lacking.length ? this.valueNotFoundText : '')
    }
    this.value = this.multiSelect ? values : values[0]
    this.$selected = []
    this.setRawValue((this.$display = ''))
    if (this.autoLoadOnValue && store && !store.isEmptyStore && !store.hasPendingLoad()) store.load()
  }

  showRecords(records: Foreign[], fallback = ''): void {
    const values = records.map(record => this.valueOfRecord(record))
    const old = this.value
    this.$selected = records
    if (records.length) this.lastSelection = records
    this.value = this.multiSelect ? values : (values[0] ?? null)
    this.displayTplData = records.map(record => this.getRecordDisplayData(record))
    this.setRawValue(this.getDisplayValue() || fallback)
    this.$display = this.getRawValue()
    this.noteSelection(records.at(-1) ?? null)
    if (isModern && !this.isEqual(this.value, old)) this.updateValue(this.value, old)
    else if (!isModern) this.checkChange()
  }

  updateValue(_value?: Foreign, _old?: Foreign): void {
    if (!this.isConfiguring) this.checkChange()
  }

  noteSelection(record: Foreign): void {
    if (record === this.selection) return
    this.selection = record
    if (!this.isConfiguring) this.publishState('selection', record)
  }

  /** The records of the value, as a collection. */
  getValueCollection(): Foreign {
    const collection = new Collection()
    collection.add(this.$selected)
    return collection
  }

  /** Looks the value up again, as after a change of store. */
  resetToDefault(): void {
    this.setValueOnData()
  }

  getSelection(): Foreign {
    return this.selection
  }

  getSelectedRecord(): Foreign {
    return this.isTextTyped() ? null : this.selection
  }

  setSelection(record: Foreign): this {
    if (record === this.selection) return this
    this.setValue(record)
    if (record) this.fireEvent('select', this, record)
    return this
  }

  select(record: Foreign): void {
    this.setValue(record)
  }

  clearValue(): void {
    this.setValue(isLegacy ? '' : null)
  }

  isEqual(first: Foreign, second: Foreign): boolean {
    const [left, right] = [toList(first), toList(second)].map(list => list.filter(value => value !== ''))
    return left.length === right.length && left.every((value, index) => String(value) === String(right[index]))
  }

  getSubmitValue(): Foreign {
    const value = this.getValue()
    return toList(value).length ? value : ''
  }
}

/** A record for a value that the store lacks, unless such values are refused. */
function standInFor(field: RecordField, value: Foreign): Foreign[] {
  if (value === '' || (field.forceSelection && !isLegacy)) return []
  const text = isLegacy ? (field.valueNotFoundText ?? value) : value
  const data = { [field.displayField]: text, [field.valueField ?? field.displayField]: value }
  // The store's own model would convert the value.
  return [new Model(data)]
}
