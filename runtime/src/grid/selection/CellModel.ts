import { builtin } from '../../class/define'
import { SelectionModel } from '../../dataview/selection/SelectionModel'
import type { Foreign, Options } from '../../types'
import type { Column } from '../column/Column'
import { CellPosition } from '../table/CellPosition'
import type { TableView } from '../table/TableView'

/** Selects one cell of a grid. */
export class CellModel extends SelectionModel {
  static {
    builtin(this, 'Ext.selection.CellModel', {
      alias: 'selection.cellmodel',
      values: { isCellModel: true, deselectOnContainerClick: false },
    })
  }

  declare $column?: Column

  getPosition(): CellPosition | null {
    return this.lastSelected ? new CellPosition(this.view).setPosition(this.lastSelected, this.$column ?? 0) : null
  }

  /** Like `getPosition`, with indexes as `row` and `column`. */
  getCurrentPosition(): Options | null {
    const position = this.getPosition()
    return position && { ...position, row: position.rowIdx, column: position.colIdx, columnHeader: position.column }
  }

  setPosition(given: Options | null, suppressEvent?: boolean): void {
    const position = given && new CellPosition(this.view).setPosition(given)
    const previous = this.lastSelected
    const isSame = position ? position.isEqual(this.getPosition() ?? undefined) : !previous
    if (this.locked || isSame) return
    if (previous) this.onSelectChange(previous, false, suppressEvent, () => this.$records.clear())
    if (this.$records.size) return
    this.lastSelected = null
    this.$column = position?.column
    if (position) this.doSelect(position.record, false, suppressEvent)
    else if (!suppressEvent) this.fireSelectionChange([previous])
    this.view.onSelectionUpdate()
  }

  setCurrentPosition(position: Options | null, suppressEvent?: boolean): void {
    this.setPosition(position, suppressEvent)
  }

  selectByPosition(position: Options): void {
    this.setPosition(position)
  }

  selectWithEvent(record: Foreign): void {
    this.setPosition({ record, column: this.view.getFocusedColumn() })
  }

  selectEventArgs(record: Foreign): unknown[] {
    return [...super.selectEventArgs(record), this.$column?.getVisibleIndex() ?? 0]
  }

  isCellSelected(view: TableView, row: Foreign, column: Foreign): boolean {
    return new CellPosition(view).setPosition(row, column).isEqual(this.getPosition() ?? undefined)
  }

  isRowSelected(): boolean {
    return false
  }

  selectedColumnsOf(record: Foreign): Column[] {
    return this.isSelected(record) ? [this.$column ?? this.view.getVisibleColumns()[0]] : []
  }
}
