import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import type { DomEvent } from '../../dom/DomEvent'
import type { Foreign } from '../../types'
import { CheckBox } from '../column/CheckBox'
import { type CellProps, Column } from '../column/Column'
import type { TableView } from '../table/TableView'

function SelectionCell({ record, view }: CellProps): ReactNode {
  return <CheckBox checked={view.isRowSelected(record)} label="Select row" />
}

/** A box in each row that selects it, and one in the header for all. */
export class SelectionColumn extends Column {
  static {
    builtin(this, 'Ext.grid.column.Selection', {
      xtype: 'selectioncolumn',
      values: {
        $Cell: SelectionCell,
        isCheckerHd: true,
        autoLock: true,
        showHeaderCheckbox: true,
        width: 36,
        align: 'center',
        innerCls: 'e2r-tight',
        sortable: false,
        resizable: false,
        draggable: false,
        hideable: false,
        menuDisabled: true,
      },
    })
  }

  declare showHeaderCheckbox: boolean

  getHeaderCheck(): boolean | undefined {
    const model = this.getView()!.getSelectionModel()
    if (!this.showHeaderCheckbox || model.selectionMode === 'SINGLE') return undefined
    return model.getCount() > 0 && model.getCount() >= model.store.getCount()
  }

  onTitleElClick(event: DomEvent, target: HTMLElement): void {
    const checked = this.getHeaderCheck()
    if (checked !== undefined) this.getView()!.getSelectionModel()[checked ? 'deselectAll' : 'selectAll']()
    super.onTitleElClick(event, target)
  }

  processEvent(
    type: string,
    view: TableView,
    _cell: HTMLElement,
    _row: number,
    _index: number,
    event: Foreign,
    record: Foreign,
  ): void {
    const model = view.getSelectionModel()
    if (type !== view.$selectsOn || event.shiftKey) return
    event.stopSelection = true
    model.selectionStart = record
    if (view.isRowSelected(record)) model.deselect(record)
    else model.select(record, true)
  }
}
