import type { Callback, Foreign } from '../../types'
import type { Column } from '../column/Column'
import { CellPosition } from '../table/CellPosition'
import type { TableView } from '../table/TableView'

export type RangeKind = 'cells' | 'rows' | 'columns'

/** What a spreadsheet has selected: every cell of some records in some columns. */
export class CellRange {
  constructor(
    readonly view: TableView,
    readonly kind: RangeKind,
    readonly records: Foreign[],
    readonly columns: Column[],
  ) {}

  get isCells(): boolean {
    return this.kind === 'cells'
  }

  get isRows(): boolean {
    return this.kind === 'rows'
  }

  get isColumns(): boolean {
    return this.kind === 'columns'
  }

  getCount(): number {
    return (this.isColumns ? 1 : this.records.length) * (this.isRows ? 1 : this.columns.length)
  }

  getRecords(): Foreign[] {
    return this.records
  }

  getColumns(): Column[] {
    return this.columns
  }

  getFirstRowIndex(): number {
    return this.view.indexOf(this.records[0])
  }

  getLastRowIndex(): number {
    return this.view.indexOf(this.records.at(-1))
  }

  getFirstColumnIndex(): number {
    return this.columns[0].getVisibleIndex()
  }

  getLastColumnIndex(): number {
    return this.columns.at(-1)!.getVisibleIndex()
  }

  eachRow(visit: Callback, scope?: Foreign): void {
    this.records.some(record => visit.call(scope ?? this, record) === false)
  }

  eachColumn(visit: Callback, scope?: Foreign): void {
    this.columns.some(column => visit.call(scope ?? this, column, column.getVisibleIndex()) === false)
  }

  eachCell(visit: Callback, scope?: Foreign): void {
    const stopsAt = (cell: CellPosition): boolean => visit.call(scope ?? this, cell, cell.colIdx, cell.rowIdx) === false
    this.records.some(record =>
      this.columns.some(column => stopsAt(new CellPosition(this.view).setPosition(record, column))),
    )
  }
}
