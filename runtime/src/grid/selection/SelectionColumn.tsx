import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import type { DomEvent } from '../../dom/DomEvent'
import { CheckBox } from '../column/CheckBox'
import { type CellEventArgs, type CellProps, Column } from '../column/Column'
import { FIXED_COLUMN } from '../column/fixedColumn'

function SelectionCell({ record, view }: CellProps): ReactNode {
  return <CheckBox checked={view.isRowSelected(record)} label="Select row" />
}

/** A box in each row that selects it, and one in the header for all. */
export class SelectionColumn extends Column {
  static {
    builtin(this, 'Ext.grid.column.Selection', {
      xtype: 'selectioncolumn',
      values: {
        ...FIXED_COLUMN,
        $Cell: SelectionCell,
        isCheckerHd: true,
        showHeaderCheckbox: true,
        width: 36,
        align: 'center',
        innerCls: 'e2r-tight',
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

  processEvent(type: string, ...args: CellEventArgs): void {
    const [view, , , , event, record] = args
    const model = view.getSelectionModel()
    if (type !== view.$selectsOn || event.shiftKey) return
    event.stopSelection = true
    model.selectionStart = record
    if (view.isRowSelected(record)) model.deselect(record)
    else model.select(record, true)
  }
}
