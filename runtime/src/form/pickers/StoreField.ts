import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { defineComputed } from '../../components/elements'
import { Model } from '../../data/Model'
import { lookupStore } from '../../data/storeManager'
import { isLegacy, isModern } from '../../edition'
import { toTemplate } from '../../template/XTemplate'
import type { Foreign, Options } from '../../types'
import { Collection } from '../../util/Collection'
import { PickerField } from './PickerField'

const values = {
  store: undefined as Foreign,
  options: null as Foreign,
  selection: null as Foreign,
  displayField: 'text',
  valueField: (isModern ? 'value' : undefined) as Foreign,
  displayTpl: undefined as Foreign,
  multiSelect: false,
  delimiter: ', ',
  forceSelection: false,
  valueNotFoundText: undefined as string | undefined,
  autoLoadOnValue: false,
  queryMode: 'remote',
  mode: 'remote',
}

type Values = typeof values

export interface StoreField extends Values {}

/** The part of a combo box whose value stands for records of a store, and whose text is what those records show. */
export class StoreField extends PickerField {
  static {
    builtin(this, 'Ext.form.field.StoreField', {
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
  declare $storeListeners?: { destroy(): void }
  declare lastSelection?: Foreign[]
  declare displayTplData?: Foreign[]

  initComponent(): void {
    this.$selected = []
    this.$display = ''
    if (isLegacy) this.queryMode = this.mode
    this.bindStore(this.store ?? this.options, true)
    this.valueField ??= isLegacy ? undefined : this.displayField
    this.value ??= this.selection ?? undefined
    super.initComponent()
  }

  getStore(): Foreign {
    if (!this.store?.isStore && !isModern) this.store = lookupStore(this.store ?? 'ext-empty-store')
    return this.store
  }

  setStore(store: Foreign): this {
    if (this.$collecting) this.store = store
    else this.bindStore(store)
    return this
  }

  getOptions(): Foreign {
    return this.options
  }

  setOptions(options: Foreign): this {
    this.options = options
    return this.setStore(options)
  }

  bindStore(given: Foreign, isInitial?: boolean): void {
    const store = lookupStore(given ?? (isModern ? undefined : 'ext-empty-store')) ?? null
    this.$storeListeners?.destroy()
    if (!isInitial && this.store !== store && this.store?.autoDestroy) this.store.destroy()
    this.store = store
    if (!store) return
    if (store.autoCreated) adoptListStore(this, store)
    this.$storeListeners = this.mon(store, { ...this.getStoreListeners(store), scope: this })
    this.onBindStore(store, isInitial)
    if (!isInitial) announceLoad(this)
  }

  onBindStore(_store: Foreign, _isInitial?: boolean): void {}

  getStoreListeners(_store?: Foreign): Options {
    const changes = ['datachanged', 'refresh', 'add', 'remove', 'clear', 'beforeload']
    return {
      ...Object.fromEntries(changes.map(event => [event, () => this.onDataChanged()])),
      load: () => announceLoad(this),
      update: (_: Foreign, record: Foreign) => this.onStoreUpdate(record),
    }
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

  getDisplayField(): string {
    return this.displayField
  }

  setDisplayField(name: string): this {
    this.displayField = name
    if (this.$selected?.length) this.showRecords(this.$selected)
    return this
  }

  getValueField(): string {
    return this.valueField
  }

  setValueField(name: string): this {
    this.valueField = name
    return this
  }

  setDisplayTpl(template: Foreign): this {
    this.displayTpl = template
    return this.setDisplayField(this.displayField)
  }

  valueOfRecord(record: Foreign): Foreign {
    return record.get(this.valueField ?? this.displayField)
  }

  findRecord(field: string, value: Foreign): Foreign {
    const records: Foreign[] = this.store?.getDataSource().items ?? []
    return records.find(record => this.isSameValue(record.get(field), value)) ?? (isLegacy ? undefined : false)
  }

  isSameValue(first: Foreign, second: Foreign): boolean {
    return first === second || String(first) === String(second)
  }

  findRecordByValue(value: Foreign): Foreign {
    return this.findRecord(this.valueField ?? this.displayField, value)
  }

  findRecordByDisplay(text: Foreign): Foreign {
    return this.findRecord(this.displayField, text)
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

  doDestroy(): void {
    super.doDestroy()
    if (this.store?.autoDestroy) this.store.destroy()
  }
}

/** Ext 3 listens to the store only once the list exists, and overrides of `onLoad` count on that. */
function announceLoad(field: StoreField): void {
  if (!isLegacy || field.picker) field.onLoad()
}

/** A store made from a list of values or pairs names its fields itself. */
function adoptListStore(field: StoreField, store: Foreign): void {
  field.queryMode = 'local'
  if (!store.getModel().getField('field1')) return
  field.valueField = 'field1'
  field.displayField = store.expanded ? 'field1' : 'field2'
}

/** A record for a value that the store lacks, unless such values are refused. */
function standInFor(field: StoreField, value: Foreign): Foreign[] {
  if (value === '' || (field.forceSelection && !isLegacy)) return []
  const text = isLegacy ? (field.valueNotFoundText ?? value) : value
  const data = { [field.displayField]: text, [field.valueField ?? field.displayField]: value }
  // The store's own model would convert the value.
  return [new Model(data)]
}
