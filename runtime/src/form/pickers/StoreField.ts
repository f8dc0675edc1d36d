import { builtin } from '../../class/define'
import { lookupStore } from '../../data/storeManager'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { PickerField } from './PickerField'

const values = {
  store: undefined as Foreign,
  options: null as Foreign,
  displayField: 'text',
  valueField: (isModern ? 'value' : undefined) as Foreign,
  queryMode: 'remote',
  mode: 'remote',
}

type Values = typeof values

export interface StoreField extends Values {}

/** The part of a combo box that holds a store, listens to it, and finds records in it. */
export abstract class StoreField extends PickerField {
  static {
    builtin(this as Foreign, 'Ext.form.field.StoreField', { values })
  }

  declare $storeListeners?: { destroy(): void }

  abstract onDataChanged(): void
  abstract onLoad(): void
  abstract onStoreUpdate(record: Foreign): void

  initComponent(): void {
    if (isLegacy) this.queryMode = this.mode
    this.bindStore(this.store ?? this.options, true)
    this.valueField ??= isLegacy ? undefined : this.displayField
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
    releaseStore(this)
    if (!isInitial && this.store !== store && this.store?.autoDestroy) this.store.destroy()
    this.store = store
    if (!store) return
    if (store.autoCreated) adoptListStore(this, store)
    this.$storeListeners = this.mon(store, { ...this.getStoreListeners(store), scope: this })
    this.onBindStore(store, isInitial)
    if (!isInitial) announceLoad(this)
  }

  onBindStore(_store: Foreign, _isInitial?: boolean): void {}

  onUnbindStore(_store: Foreign, _isInitial?: boolean): void {}

  getStoreListeners(_store?: Foreign): Options {
    const changes = ['datachanged', 'refresh', 'add', 'remove', 'clear', 'beforeload']
    return {
      ...Object.fromEntries(changes.map(event => [event, () => this.onDataChanged()])),
      load: () => announceLoad(this),
      update: (_: Foreign, record: Foreign) => this.onStoreUpdate(record),
    }
  }

  getDisplayField(): string {
    return this.displayField
  }

  getValueField(): string {
    return this.valueField
  }

  setValueField(name: string): this {
    this.valueField = name
    return this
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

  doDestroy(): void {
    releaseStore(this)
    super.doDestroy()
    if (this.store?.autoDestroy) this.store.destroy()
  }
}

function releaseStore(field: StoreField): void {
  if (!field.$storeListeners) return
  field.$storeListeners.destroy()
  field.$storeListeners = undefined
  field.onUnbindStore(field.store)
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
