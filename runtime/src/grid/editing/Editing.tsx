import type { KeyboardEvent, ReactNode } from 'react'
import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import { Render } from '../../components/Render'
import { flush } from '../../components/rendering'
import type { ItemEvent, ItemEventArgs } from '../../dataview/itemEvents'
import { isModern } from '../../edition'
import { TextField } from '../../form/TextField'
import type { Foreign, Options } from '../../types'
import type { Column } from '../column/Column'
import { CellPosition } from '../table/CellPosition'
import type { CellListenerArgs, RowEditor, TableView } from '../table/TableView'
import './editing.css'

export type EditContext = CellPosition & Options

const EVENTS = ['beforeedit', 'validateedit', 'edit', 'canceledit']
const SINGLE_CLICK_TRIGGERS = ['cellclick', 'cellfocus', 'rowfocus', 'tap']

/** What cell editing and row editing share: when an edit starts, its context, and its keys. */
export class Editing extends ComponentPlugin {
  static {
    builtin(this, 'Ext.grid.plugin.Editing', {
      values: { clicksToEdit: 2, triggerEvent: null, defaultFieldXType: TextField, editing: false, context: null },
    })
  }

  declare clicksToEdit: number
  declare triggerEvent: string | null
  declare editing: boolean
  declare context: EditContext | null
  declare grid: Foreign
  declare view: TableView

  init(grid: Foreign): void {
    const view: TableView = grid.getView()
    Object.assign(this, { grid, view })
    grid.editingPlugin = this
    this.relayTo(grid)
    const start = ({ position: { record, column } }: ItemEvent): void => {
      if (column) this.onCellActivate(record, column)
    }
    const isSingle = this.clicksToEdit === 1 || SINGLE_CLICK_TRIGGERS.includes(this.triggerEvent!)
    this.mon(view, isSingle ? 'cellclick' : 'celldblclick', (...[, , , , , , event]: CellListenerArgs) => {
      if (!event.stopSelection) start(event)
    })
    this.mon(view, 'itemkeydown', (...[, , , , event]: ItemEventArgs) => {
      if (!['Enter', 'F2'].includes(event.key()) || event.defaultPrevented) return
      event.preventDefault()
      start(event)
    })
    const abandon = (): void => void (this.context && view.store.indexOf(this.context.record) < 0 && this.cancelEdit())
    this.mon(view, { refresh: abandon, itemremove: abandon })
  }

  relayTo(grid: Foreign): void {
    grid.relayEvents(this, EVENTS)
  }

  onCellActivate(record: Foreign, column: Column): void {
    this.startEdit(record, column)
  }

  startEdit(_record: Foreign, _column?: Foreign): boolean {
    return false
  }

  startEditByPosition(position: Options): boolean {
    return this.startEdit(position.record ?? position.row, position.column)
  }

  getEditingContext(row: Foreign, given: Foreign = 0): EditContext | undefined {
    const context = new CellPosition(this.view).setPosition(
      row,
      typeof given === 'number' ? this.view.getHeaderAtIndex(given) : given,
    )
    const { record, column } = context
    if (!record || !column || context.rowIdx < 0) return undefined
    const value = record.get(column.dataIndex)
    return Object.assign(context, {
      grid: this.grid,
      store: this.view.store,
      field: column.dataIndex,
      value,
      originalValue: value,
      row: this.view.getRow(record),
    })
  }

  beforeEdit(_context: EditContext): boolean | void {}

  /** Whether the plugin and its listeners allow an edit to start. */
  allows(context: EditContext): boolean {
    return (
      !this.disabled &&
      this.beforeEdit(context) !== false &&
      this.fireEditEvent('beforeedit', context) &&
      !context.cancel
    )
  }

  validateEdit(context: EditContext = this.context!): boolean {
    return this.fireEditEvent('validateedit', context) && !context.cancel
  }

  fireEditEvent(event: string, context: EditContext): boolean {
    return this.fireEvent(event, isModern ? this.grid : this, context)
  }

  completeEdit(): void {}

  cancelEdit(): void {
    const { context } = this
    if (!this.editing) return
    this.close()
    this.fireEditEvent('canceledit', context!)
  }

  /** Puts the editor into its row, and the focus into `field`. */
  open(context: EditContext, editor: RowEditor, field: Foreign): void {
    Object.assign(this, { context, editing: true })
    Object.assign(this.view, { $editor: editor, focusedRecord: context.record, focusedColumn: context.column })
    this.view.redraw()
    this.view.scrollToRecord(context.record)
    flush()
    field?.focus(field.selectOnFocus)
  }

  close(): void {
    const hadFocus = this.view.$node?.contains(document.activeElement)
    this.editing = false
    this.view.$editor = undefined
    if (hadFocus) this.view.$node!.focus({ preventScroll: true })
    this.view.redraw()
  }

  /** Handles a key that the field itself has no use for. Returns whether it did. */
  onEditorKey(event: KeyboardEvent): boolean {
    if (event.key === 'Escape') this.cancelEdit()
    else if (event.key === 'Enter' && !(event.target instanceof HTMLTextAreaElement)) this.completeEdit()
    else return false
    return true
  }

  renderField(field: Foreign): ReactNode {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!this.onEditorKey(event)) return
      event.preventDefault()
      event.stopPropagation()
    }
    return (
      <div className="e2r-editor" data-editor onKeyDown={onKeyDown}>
        <Render handle={field} />
      </div>
    )
  }
}
