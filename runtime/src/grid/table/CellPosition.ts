import { Base } from '../../class/Base'
import { builtin } from '../../class/define'
import { getElement } from '../../dom/DomElement'
import type { Foreign } from '../../types'
import type { Column } from '../column/Column'
import type { TableView } from './TableView'

/** A cell of a grid, named both by record and column and by their indexes. */
export class CellPosition extends Base {
  static {
    builtin(this, 'Ext.grid.CellContext', { values: { isCellContext: true } })
  }

  declare view: TableView
  declare record: Foreign
  declare column: Column
  declare rowIdx: number
  declare colIdx: number

  construct(view: TableView): void {
    this.view = view
  }

  setPosition(row: Foreign, column?: Foreign): this {
    if (column === undefined && row?.column !== undefined) return this.setPosition(row.record ?? row.row, row.column)
    return this.setRow(row).setColumn(column)
  }

  setAll(view: TableView, rowIdx: number, colIdx: number, record: Foreign, column: Column): this {
    return Object.assign(this, { view, rowIdx, colIdx, record, column })
  }

  setRow(row: Foreign): this {
    this.record = typeof row === 'number' ? this.view.store.getAt(row) : row
    this.rowIdx = this.view.indexOf(this.record)
    return this
  }

  setColumn(column: Foreign): this {
    const columns = this.view.getVisibleColumns()
    this.column = typeof column === 'number' ? columns[column] : column
    this.colIdx = columns.indexOf(this.column)
    return this
  }

  getCell(asNode?: boolean): Foreign {
    const cell = this.view.getCell(this.record, this.column)
    return asNode ? cell?.dom : cell
  }

  getRow(asNode?: boolean): Foreign {
    const row = this.view.getRow(this.record)
    return asNode ? row : getElement(row)
  }

  getNode(asNode?: boolean): Foreign {
    const node = this.view.getNode(this.record)
    return asNode ? node : getElement(node)
  }

  clone(): CellPosition {
    return new CellPosition(this.view).setPosition(this.record, this.column)
  }

  isEqual(other?: CellPosition): boolean {
    return other?.record === this.record && other?.column === this.column
  }
}
