import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { defineComputed } from '../../components/elements'
import { flush } from '../../components/rendering'
import type { DomEvent } from '../../dom/DomEvent'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { Filter } from '../../util/Filter'
import { ComboList } from './ComboList'
import { connectOwnPicker, mirrorSelection, stepSelection } from './ownPicker'
import { RecordField } from './RecordField'

const values = {
  pageSize: 0,
  filters: undefined as Foreign,
  autoSelect: true,
  autoSelectLast: true,
  selectOnTab: true,
  collapseOnSelect: false,
  listConfig: undefined as Options | undefined,
  defaultListConfig: undefined as Options | undefined,
  // Ext 3 and the modern toolkit configure the list on the field.
  itemTpl: undefined as Foreign,
  itemSelector: undefined as string | undefined,
  listClass: undefined as string | undefined,
  selectedClass: undefined as string | undefined,
  listWidth: undefined as number | undefined,
  minListWidth: undefined as number | undefined,
  listEmptyText: undefined as string | undefined,
  loadingText: undefined as string | undefined,
  floatedPicker: undefined as Options | undefined,
}

const PAGE_STEP = 10

type Values = typeof values

export interface ListField extends Values {}

/** The part of a combo box that lists the store's records, and lets the user choose among them. */
export class ListField extends RecordField {
  static {
    builtin(this, 'Ext.form.field.ListField', { values })
    for (const name of isLegacy ? ['list', 'innerList', 'view'] : []) {
      defineComputed(this.prototype, name, self => self.picker ?? undefined)
    }
    defineComputed(this.prototype, 'selectedIndex', self => self.listedRecords().indexOf(self.picker?.highlighted))
    defineComputed(this.prototype, 'hiddenField', self => self.elementAt('input[type=hidden]'))
  }

  /** The filters that the `filters` config has put on the store. */
  declare $ownFilters?: Filter[]

  bindStore(store: Foreign, isInitial?: boolean): void {
    super.bindStore(store, isInitial)
    if (this.filters) this.setFilters(this.filters)
  }

  getFilters(): Foreign {
    return this.filters
  }

  setFilters(filters: Foreign): void {
    this.filters = filters
    if (!this.store?.isStore || this.store.isEmptyStore) return
    for (const filter of this.$ownFilters ?? []) this.store.removeFilter(filter, true)
    this.$ownFilters = toList<Foreign>(filters).map(filter => (filter.isFilter ? filter : new Filter(filter)))
    this.store.addFilter(this.$ownFilters)
    if (this.selection && !this.store.contains(this.selection)) this.clearValue()
  }

  getPickerStore(): Foreign {
    return this.store
  }

  createPicker(): Foreign {
    const own = {
      tpl: this.tpl,
      itemTpl: this.itemTpl,
      // In the classic toolkit this is a class of the field itself.
      itemCls: isModern ? this.itemCls : undefined,
      itemSelector: this.itemSelector,
      selectedCls: this.selectedClass,
      loadingText: this.loadingText,
      cls: this.listClass,
      width: this.listWidth,
      minWidth: this.minListWidth,
      emptyText: this.listEmptyText,
    }
    if (this.listWidth) this.matchFieldWidth = false
    return new ComboList({
      ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== undefined && value !== null)),
      pickerField: this,
      ownerCmp: this,
      displayField: this.displayField,
      pageSize: this.pageSize,
      ...this.defaultListConfig,
      ...this.floatedPicker,
      ...this.listConfig,
    })
  }

  getPicker(): Foreign {
    const isNew = !this.picker?.isComponent
    const picker = super.getPicker()
    if (isNew && !hasComboList(this)) connectOwnPicker(this, picker)
    return picker
  }

  listedRecords(): Foreign[] {
    return this.store?.getRange() ?? []
  }

  pickerInputProps(): Options {
    const record = this.expanded && this.picker.highlighted
    return {
      'aria-autocomplete': this.editable ? 'list' : 'none',
      'aria-activedescendant': record ? `${this.picker.id}-item-${record.internalId}` : undefined,
    }
  }

  onDataChanged(): void {
    super.onDataChanged()
    refreshList(this)
  }

  onLoad(): void {
    super.onLoad()
    refreshList(this)
  }

  onStoreUpdate(record: Foreign): void {
    super.onStoreUpdate(record)
    refreshList(this)
  }

  noteSelection(record: Foreign): void {
    if (hasComboList(this)) this.picker.redraw()
    else if (this.picker?.isComponent) mirrorSelection(this)
    super.noteSelection(record)
  }

  /** Ext 3 takes an index, and only highlights its item. */
  select(given: Foreign): void {
    if (isLegacy) this.getPicker().highlight(this.store.getAt(given))
    else super.select(given)
  }

  /** Ext 3 highlights the item of a value, and says whether there is one. */
  selectByValue(value: Foreign): boolean {
    const record = this.findRecordByValue(value)
    if (record) this.getPicker().highlight(record)
    return Boolean(record)
  }

  selectNext(): void {
    this.getPicker().moveHighlight(1)
  }

  selectPrev(): void {
    this.getPicker().moveHighlight(-1)
  }

  doAutoSelect(isTyped?: boolean): void {
    const records = this.listedRecords()
    const last = this.autoSelectLast && !isTyped && this.$selected.findLast(record => records.includes(record))
    if (this.expanded && hasComboList(this)) this.picker.highlight(last || (this.autoSelect ? records[0] : undefined))
  }

  onPickerKey(event: DomEvent): boolean {
    const key = event.getKey()
    const step = { [event.DOWN]: 1, [event.UP]: -1, [event.PAGE_DOWN]: PAGE_STEP, [event.PAGE_UP]: -PAGE_STEP }[key]
    if (step && hasComboList(this)) this.picker.moveHighlight(step)
    else if (step) stepSelection(this, step)
    const record = this.listedRecords().find(each => each === this.picker.highlighted)
    if (key === event.ENTER || (key === event.TAB && this.selectOnTab && !this.multiSelect)) {
      if (record) this.pick(record)
      else this.collapse()
    }
    return Boolean(step) || key === event.ENTER
  }

  onBeforeSelect(_list: Foreign, record: Foreign, index: number): boolean {
    return this.fireEvent('beforeselect', this, record, index)
  }

  onBeforeDeselect(_list: Foreign, record: Foreign, index: number): boolean {
    return this.fireEvent('beforedeselect', this, record, index)
  }

  /** The user has chosen a record from the list. */
  pick(record: Foreign): void {
    const index = this.store.indexOf(record)
    const isSelected = this.$selected.includes(record)
    if (isLegacy) return this.onSelect(record, index)
    if (isSelected && !this.multiSelect && !this.isTextTyped()) return this.collapse()
    const ask = isSelected && this.multiSelect ? 'onBeforeDeselect' : 'onBeforeSelect'
    if (this[ask](this.picker, record, index) === false) return
    const others = this.$selected.filter(each => each !== record)
    const records = !this.multiSelect ? [record] : isSelected ? others : [...others, record]
    this.setValue(this.multiSelect ? records : record)
    if (!this.multiSelect || this.collapseOnSelect) this.collapse()
    if (records.length) this.fireEvent('select', this, this.multiSelect ? records : record)
  }

  /** Ext 3's hook for a choice, which applications replace. */
  onSelect(record: Foreign, index: number): void {
    if (this.onBeforeSelect(this.picker, record, index) === false) return
    this.setValue(this.valueOfRecord(record))
    this.collapse()
    this.fireEvent('select', this, record, index)
  }
}

function hasComboList(field: ListField): boolean {
  return field.picker instanceof ComboList
}

function refreshList(field: ListField): void {
  if (hasComboList(field)) field.picker.refresh()
  if (!field.expanded) return
  flush()
  field.alignPicker()
}
