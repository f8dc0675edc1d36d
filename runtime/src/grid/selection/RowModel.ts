import { builtin } from '../../class/define'
import { SelectionModel } from '../../dataview/selection/SelectionModel'
import type { Foreign, Options } from '../../types'
import { CellPosition } from '../table/CellPosition'

/** Selects whole rows of a grid or tree. */
export class RowModel extends SelectionModel {
  static {
    builtin(this, 'Ext.selection.RowModel', {
      alternateClassName: 'Ext.selection.TreeModel',
      alias: ['selection.rowmodel', 'selection.treemodel'],
      values: { isRowModel: true, deselectOnContainerClick: false },
    })
  }

  selectNext(keepExisting?: boolean, suppressEvent?: boolean): boolean {
    return selectNeighbour(this, 1, keepExisting, suppressEvent)
  }

  selectPrevious(keepExisting?: boolean, suppressEvent?: boolean): boolean {
    return selectNeighbour(this, -1, keepExisting, suppressEvent)
  }

  selectByPosition(position: Options, keepExisting?: boolean): void {
    this.select(position.record ?? position.row, keepExisting)
  }

  getCurrentPosition(): CellPosition | undefined {
    return this.lastSelected ? new CellPosition(this.view).setPosition(this.lastSelected, 0) : undefined
  }
}

function selectNeighbour(model: RowModel, step: number, keepExisting?: boolean, suppressEvent?: boolean): boolean {
  const index = model.store.indexOf(model.lastSelected) + step
  const record: Foreign = index >= 0 && model.store.getAt(index)
  if (record) model.doSelect(record, keepExisting, suppressEvent)
  return Boolean(record)
}
