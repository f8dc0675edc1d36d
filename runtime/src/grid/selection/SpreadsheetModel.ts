import { builtin } from '../../class/define'
import { SelectionModel } from '../../dataview/selection/SelectionModel'
import type { DomEvent } from '../../dom/DomEvent'
import { Arrays } from '../../lang/Arrays'
import type { Foreign } from '../../types'
import type { Column } from '../column/Column'
import { RowNumberer } from '../column/valueColumns'
import { CellPosition } from '../table/CellPosition'
import { CellRange, type RangeKind } from './CellRange'
import { SelectionColumn } from './SelectionColumn'

/** Selects a rectangle of cells, rows by their numbers, or columns by their headers. */
export class SpreadsheetModel extends SelectionModel {
  static {
    builtin(this, 'Ext.grid.selection.SpreadsheetModel', {
      alias: 'selection.spreadsheet',
      config: { cellSelect: true, rowSelect: true, columnSelect: false, dragSelect: true, checkboxSelect: false },
      values: {
        mode: 'MULTI',
        deselectOnContainerClick: false,
        checkboxColumnIndex: 0,
        rowNumbererHeaderWidth: 46,
        extensible: false,
      },
      differs: 'A selection has no handle to drag. With `extensible`, Ctrl+D fills it from its first row.',
    })
  }

  /** The selection, unless it is of rows, which the parent class keeps. */
  declare $range?: CellRange
  declare $anchor?: CellPosition
  declare cellSelect: boolean
  declare rowSelect: boolean
  declare columnSelect: boolean
  declare dragSelect: boolean
  declare checkboxSelect: boolean
  declare checkboxColumnIndex: number | 'first' | 'last'
  declare rowNumbererHeaderWidth: number
  declare numbererColumn?: Column

  onGridReady({ headerCt, view }: Foreign): void {
    const place = { first: 0, last: Infinity }[this.checkboxColumnIndex as string] ?? this.checkboxColumnIndex
    view.$selectsOn = 'mousedown'
    if (this.checkboxSelect) headerCt.insert(place, { xtype: SelectionColumn, $isInjected: true })
    this.numbererColumn = headerCt.insert(0, {
      xtype: RowNumberer,
      $isInjected: true,
      width: this.rowNumbererHeaderWidth,
      hidden: !this.rowSelect,
    })
    headerCt.on('headerclick', (_: unknown, column: Column, event: DomEvent) => {
      if (column === this.numbererColumn) this.selectAll()
      else if (this.columnSelect && column.dataIndex) this.selectColumn(column, event.ctrlKey)
    })
    view.on({ element: 'el', mousemove: (event: DomEvent) => dragTo(this, view.getRecord(event.target), event) })
  }

  updateRowSelect(rowSelect: boolean): void {
    this.numbererColumn?.setVisible(rowSelect)
    if (!rowSelect) super.deselectAll()
  }

  /** A header that selects its column doesn't sort it too. */
  get takesHeaderClicks(): boolean {
    return this.columnSelect
  }

  getSelected(): CellRange | null {
    if (this.$range || !this.$records.size) return this.$range ?? null
    const records = this.view.getViewRange().filter((record: Foreign) => this.$records.has(record))
    return new CellRange(this.view, 'rows', records, dataColumns(this))
  }

  getSelection(): Foreign[] {
    return this.$range?.isCells ? this.$range.records : super.getSelection()
  }

  selectedColumnsOf(record: Foreign): Column[] {
    return this.$range && (this.$range.isColumns || this.$range.records.includes(record)) ? this.$range.columns : []
  }

  doSelect(records: Foreign, keepExisting?: boolean, suppressEvent?: boolean): void {
    this.$range = undefined
    super.doSelect(records, keepExisting, suppressEvent)
  }

  selectRows(records: Foreign, keepExisting?: boolean, suppressEvent?: boolean): void {
    this.select(records, keepExisting, suppressEvent)
  }

  /** Each corner is a cell's position, or its `[column, row]`. */
  selectCells(start: Foreign, end: Foreign, suppressEvent?: boolean): void {
    const [from, to] = [start, end].map(each =>
      Array.isArray(each) ? new CellPosition(this.view).setPosition(each[1], each[0]) : each,
    )
    const between = <T>(list: T[], a: number, b: number): T[] => list.slice(Math.min(a, b), Math.max(a, b) + 1)
    const columns = between<Column>(this.view.getVisibleColumns(), from.colIdx, to.colIdx).filter(column =>
      dataColumns(this).includes(column),
    )
    if (columns.length)
      setRange(this, 'cells', between(this.store.getRange(), from.rowIdx, to.rowIdx), columns, suppressEvent)
  }

  selectColumn(column: Column, keepExisting?: boolean, suppressEvent?: boolean): void {
    const kept = keepExisting && this.$range?.isColumns ? this.$range.columns : []
    setRange(
      this,
      'columns',
      this.store.getRange(),
      dataColumns(this).filter(each => each === column || kept.includes(each)),
      suppressEvent,
    )
  }

  deselectColumn(column: Column, suppressEvent?: boolean): void {
    if (!this.$range?.isColumns) return
    const rest = this.$range.columns.filter(each => each !== column)
    if (rest.length) setRange(this, 'columns', this.$range.records, rest, suppressEvent)
    else this.deselectAll(suppressEvent)
  }

  deselectAll(suppressEvent?: boolean): void {
    const hadRange = this.$range
    this.$range = undefined
    super.deselectAll(suppressEvent)
    this.view.redraw()
    if (hadRange && !suppressEvent) this.fireSelectionChange()
  }

  refresh(): void {
    if (this.$range) this.deselectAll()
    super.refresh()
  }

  selectWithEvent(record: Foreign, event: DomEvent): void {
    const cell = new CellPosition(this.view).setPosition(record, this.view.getFocusedColumn())
    if (!event.shiftKey || !this.$anchor) this.$anchor = cell
    if (this.cellSelect && dataColumns(this).includes(this.$anchor.column)) this.selectCells(this.$anchor, cell)
    else if (this.rowSelect) super.selectWithEvent(record, event)
  }

  fireSelectionChange(): void {
    this.fireEvent('selectionchange', this.view.grid, this.getSelected())
  }
}

function dataColumns({ view }: SpreadsheetModel): Column[] {
  return view.getVisibleColumns().filter((column: Column) => !column.$isInjected)
}

function setRange(
  model: SpreadsheetModel,
  kind: RangeKind,
  records: Foreign[],
  columns: Column[],
  suppressEvent?: boolean,
): void {
  const old = model.$range
  if (
    model.locked ||
    (old?.kind === kind && Arrays.equals(old.records, records) && Arrays.equals(old.columns, columns))
  )
    return
  model.$range = new CellRange(model.view, kind, records, columns)
  model.clearSelections()
  if (!suppressEvent) model.fireSelectionChange()
}

function dragTo(model: SpreadsheetModel, record: Foreign, event: DomEvent): void {
  const { view, $anchor: anchor } = model
  const column = view.getHeaderByCell(event.getTarget(view.cellSelector))
  if (!model.dragSelect || !anchor || !column || event.browserEvent.buttons !== 1) return
  if (model.$range?.isCells) model.selectCells(anchor, new CellPosition(view).setPosition(record, column))
  else if (model.rowSelect && record !== anchor.record) model.selectRange(anchor.record, record)
}
