// Ext 3's selection models for grids, which speak of row indexes.
import { builtin } from '../../class/define'
import type { DomEvent } from '../../dom/DomEvent'
import type { Callback, Foreign, Options } from '../../types'
import { CellModel } from '../selection/CellModel'
import { RowModel } from '../selection/RowModel'
import { SelectionColumn } from '../selection/SelectionColumn'

export class RowSelectionModel extends RowModel {
  static {
    builtin(this, 'Ext.grid.RowSelectionModel', {
      values: { singleSelect: false, grid: null },
      differs: 'Enter ends an edit, and does not move the editor to the next row.',
    })
  }

  declare singleSelect: boolean

  construct(config?: Options): void {
    super.construct(config)
    this.setSelectionMode(this.singleSelect ? 'SINGLE' : 'MULTI')
  }

  onSelectChange(record: Foreign, isSelected: boolean, suppressEvent: boolean | undefined, commit: () => void): void {
    const index = this.view.indexOf(record)
    if (isSelected && !this.fireEvent('beforerowselect', this, index, this.hasSelection(), record)) return
    commit()
    if (!suppressEvent) this.fireEvent(isSelected ? 'rowselect' : 'rowdeselect', this, index, record)
  }

  fireSelectionChange(): void {
    this.fireEvent('selectionchange', this)
  }

  get selections(): Foreign {
    return this.selected
  }

  getSelections(): Foreign[] {
    return this.getSelection()
  }

  getSelected(): Foreign {
    return this.getSelection()[0]
  }

  isIdSelected(id: Foreign): boolean {
    return this.getSelection().some(record => record.id === id)
  }

  each(visit: Callback, scope?: Foreign): boolean {
    return this.getSelection().every((record, index) => visit.call(scope ?? this, record, index) !== false)
  }

  selectRow(index: number, keepExisting?: boolean): void {
    this.select(index, keepExisting)
  }

  selectRows(indexes: number[], keepExisting?: boolean): void {
    this.select(indexes, keepExisting)
  }

  selectRecords(records: Foreign[], keepExisting?: boolean): void {
    this.select(records, keepExisting)
  }

  selectFirstRow(): void {
    this.selectRow(0)
  }

  selectLastRow(keepExisting?: boolean): void {
    this.selectRow(this.store.getCount() - 1, keepExisting)
  }

  deselectRow(index: number): void {
    this.deselect(index)
  }

  hasNext(): boolean {
    return this.hasSelection() && this.store.indexOf(this.lastSelected) + 1 < this.store.getCount()
  }

  hasPrevious(): boolean {
    return this.hasSelection() && this.store.indexOf(this.lastSelected) > 0
  }

  clearSelections(fast?: boolean): void {
    this.deselectAll(fast)
  }
}

/** It also stands in the list of columns, where its boxes go. */
export class CheckboxSelectionModel extends RowSelectionModel {
  static {
    builtin(this, 'Ext.grid.CheckboxSelectionModel', {
      values: { checkOnly: false, header: null },
      moot: ['width', 'sortable'],
    })
  }

  declare checkOnly: boolean
  declare header: string | null

  createColumn(): Options {
    return {
      xtype: SelectionColumn,
      id: 'checker',
      showHeaderCheckbox: this.header === null || this.header.includes('checker'),
    }
  }

  selectWithEvent(record: Foreign, event: DomEvent): void {
    if (!this.checkOnly) super.selectWithEvent(record, event)
  }
}

export class CellSelectionModel extends CellModel {
  static {
    builtin(this, 'Ext.grid.CellSelectionModel', { values: { grid: null } })
  }

  onSelectChange(record: Foreign, isSelected: boolean, suppressEvent: boolean | undefined, commit: () => void): void {
    const cell = [this.view.indexOf(record), this.$column?.getIndex() ?? 0]
    if (isSelected && !this.fireEvent('beforecellselect', this, ...cell)) return
    commit()
    if (isSelected && !suppressEvent) this.fireEvent('cellselect', this, ...cell)
  }

  fireSelectionChange(): void {
    this.fireEvent('selectionchange', this, this.selection)
  }

  get selection(): Options | null {
    return this.hasSelection() ? { record: this.lastSelected, cell: this.getSelectedCell() } : null
  }

  getSelectedCell(): number[] | null {
    return this.hasSelection() ? [this.view.indexOf(this.lastSelected), this.$column?.getIndex() ?? 0] : null
  }

  select(row: Foreign, column?: Foreign): void {
    this.setPosition({ row, column: this.view.getHeaderAtIndex(Number(column) || 0) })
  }

  clearSelections(): void {
    this.setPosition(null)
  }
}
