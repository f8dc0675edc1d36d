import { builtin } from '../../class/define'
import { PlainObservable } from '../../class/Observable'
import { Format } from '../../util/Format'
import type { Foreign, Options } from '../../types'
import type { Column } from '../column/Column'
import { CellEditing } from '../editing/CellEditing'
import type { EditContext } from '../editing/Editing'
import { GridPanel } from '../GridPanel'
import { CellSelectionModel } from './selectionModels'

/** Cell editing that asks the column model for its editors, and fires Ext 3's events on the grid. */
class ModelEditing extends CellEditing {
  relayTo(): void {}

  onCellActivate(record: Foreign, column: Column): void {
    this.grid.onCellDblClick(this.grid, this.view.indexOf(record), column.getIndex())
  }

  isEditable(record: Foreign, column: Column): boolean {
    return this.grid.colModel.isCellEditable(column.getIndex(), this.view.indexOf(record))
  }

  getEditor(record: Foreign, column: Column): Foreign {
    const editor = this.grid.colModel.getCellEditor(column.getIndex(), this.view.indexOf(record))
    return editor && this.fieldFor(column, editor)
  }

  fireEditEvent(event: string, context: EditContext): boolean {
    const { grid, record, field, originalValue, rowIdx: row } = context
    if (grid.autoEncode && typeof context.value === 'string' && event !== 'edit') {
      context.value = Format[event === 'beforeedit' ? 'htmlDecode' : 'htmlEncode'](context.value)
    }
    const edit = {
      grid,
      record,
      field,
      value: context.value,
      originalValue,
      row,
      column: context.column.getIndex(),
      cancel: false,
    }
    const isAllowed = grid.fireEvent(event === 'edit' ? 'afteredit' : event, edit) && !edit.cancel
    context.value = edit.value
    return isAllowed
  }
}

/** Ext 3's grid with editable cells. */
export class EditorGrid extends GridPanel {
  static {
    builtin(this, 'Ext.grid.EditorGridPanel', {
      xtype: 'editorgrid',
      values: {
        isEditor: true,
        selType: CellSelectionModel,
        clicksToEdit: 2,
        autoEncode: false,
        trackMouseOver: false,
      },
    })
  }

  declare editingPlugin: ModelEditing
  declare clicksToEdit: number | 'auto'

  initComponent(): void {
    super.initComponent()
    this.link(
      'editingPlugin',
      new ModelEditing({ clicksToEdit: this.clicksToEdit === 'auto' ? 1 : this.clicksToEdit }),
    ).init(this)
  }

  get editing(): boolean {
    return this.editingPlugin.editing
  }

  get activeEditor(): Foreign {
    const { context } = this.editingPlugin
    const editor = this.editingPlugin.getActiveEditor()
    return (
      editor &&
      Object.assign(editor, { record: context!.record, row: context!.rowIdx, col: context!.column.getIndex() })
    )
  }

  onCellDblClick(_grid: Foreign, row: number, column: number): void {
    this.startEditing(row, column)
  }

  startEditing(row: number, column: number): void {
    this.editingPlugin.startEdit(row, column)
  }

  stopEditing(cancel?: boolean): void {
    this.editingPlugin[cancel ? 'cancelEdit' : 'finishEdit']()
  }
}

/** Wraps the field of a column's `editor`. The grid takes the field out again. */
export class GridEditor extends PlainObservable {
  static {
    builtin(this, 'Ext.grid.GridEditor', { alternateClassName: 'Ext.grid.CellEditor', values: { field: null } })
  }

  construct(given: Foreign, config?: Options): void {
    Object.assign(this, given.field ? given : { field: given }, config)
    super.construct()
  }
}
