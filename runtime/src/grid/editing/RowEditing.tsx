import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import { Render } from '../../components/Render'
import type { Foreign, Options } from '../../types'
import type { Column } from '../column/Column'
import { callRenderer } from '../column/formatting'
import { contentOf, createMeta } from '../table/Cell'
import type { CellListenerArgs } from '../table/TableView'
import { WideRow } from '../table/WideRow'
import { type EditContext, Editing } from './Editing'
import { RowEditorForm } from './RowEditorForm'

/** Edits all cells of a row at once. */
export class RowEditing extends Editing {
  static {
    builtin(this, 'Ext.grid.plugin.RowEditing', {
      alias: ['plugin.rowediting', 'plugin.rowedit', 'plugin.grideditable'],
      values: {
        autoCancel: true,
        autoUpdate: false,
        removeUnmodified: false,
        clicksToMoveEditor: null,
        saveBtnText: null,
        cancelBtnText: null,
      },
      differs:
        'Errors are shown on the fields, with no summary. The modern `grideditable` also edits in the row, not in a sheet.',
    })
  }

  declare $fields: Map<Column, Foreign>
  declare autoCancel: boolean
  declare autoUpdate: boolean
  declare removeUnmodified: boolean
  declare clicksToMoveEditor: number | null
  declare saveBtnText: string | null
  declare cancelBtnText: string | null
  declare editor?: RowEditorForm

  init(grid: Foreign): void {
    super.init(grid)
    this.$fields = new Map()
    if (this.clicksToMoveEditor !== 1 || this.clicksToEdit === 1) return
    this.mon(this.view, 'cellclick', (...[, , , record, , , event]: CellListenerArgs) => {
      if (this.editing) this.startEdit(record, event.position.column)
    })
  }

  getEditor(): RowEditorForm {
    const editor = (this.editor ??= new RowEditorForm({ editingPlugin: this }))
    this.$fields = new Map(
      this.view
        .getGridColumns()
        .flatMap(column => (column.hasEditor() && column.getEditor() ? [[column, column.getEditor()]] : [])),
    )
    for (const field of this.$fields.values()) {
      if (field.ownerCt === editor) continue
      editor.add(field)
      field.on('change', () => this.editing && showValidity(this))
    }
    return editor
  }

  startEdit(record: Foreign, given?: Foreign): boolean {
    const editor = this.getEditor()
    const context = this.getEditingContext(
      record,
      given ?? this.view.getVisibleColumns().find(column => column.hasEditor()),
    )
    if (!context || !leaveRow(this) || !this.allows(context)) return false
    for (const [column, field] of this.$fields) {
      field.setValue(context.record.get(column.dataIndex))
      field.resetOriginalValue?.()
    }
    if (editor.getForm) editor.getForm()._record = context.record
    const texts = editTexts(this, context)
    const renderField = (column: Column): ReactNode =>
      this.$fields.has(column) ? this.renderField(this.$fields.get(column)) : texts.get(column)
    const renderTrailer = (): ReactNode => (
      <WideRow view={this.view} className="e2r-row-editor">
        <Render handle={editor} />
      </WideRow>
    )
    this.view.getSelectionModel().select(context.record)
    this.open(
      context,
      { record: context.record, renderField, renderTrailer },
      this.$fields.get(context.column) ?? [...this.$fields.values()][0],
    )
    showValidity(this)
    return true
  }

  /** Notes on the context what the row holds and what the fields do. */
  collectValues(): void {
    const { record } = this.context!
    const valuesBy = (read: (column: Column) => unknown): Options =>
      Object.fromEntries(
        this.view.getVisibleColumns().flatMap(column => (column.dataIndex ? [[column.dataIndex, read(column)]] : [])),
      )
    const stored = (column: Column): unknown => record.get(column.dataIndex)
    this.context!.originalValues = valuesBy(stored)
    this.context!.newValues = valuesBy(column =>
      this.$fields.has(column) ? this.$fields.get(column).getValue() : stored(column),
    )
  }

  completeEdit(): void {
    const { context } = this
    if (!this.editing || !context) return
    for (const field of this.$fields.values()) field.completeEdit?.()
    if (!showValidity(this)) return
    this.collectValues()
    context.cancel = false
    if (!this.validateEdit(context)) return
    const changed = [...this.$fields].filter(([column, field]) => column.dataIndex && field.isDirty?.() !== false)
    this.close()
    context.record.set(Object.fromEntries(changed.map(([column, field]) => [column.dataIndex, field.getValue()])))
    this.fireEditEvent('edit', context)
  }

  cancelEdit(): void {
    if (!this.editing) return
    const { record, store } = this.context!
    this.collectValues()
    super.cancelEdit()
    if (this.removeUnmodified && record.phantom && !record.dirty) store.remove(record)
  }

  destroy(): void {
    this.editor?.destroy()
    super.destroy()
  }
}

/** What the columns that have an `editRenderer` and no field show while the row is edited. */
function editTexts({ view, $fields }: RowEditing, { record, rowIdx }: EditContext): Map<Column, ReactNode> {
  const columns = view.getVisibleColumns().filter(column => column.editRenderer && !$fields.has(column))
  const textOf = (column: Column): ReactNode => {
    const args = [record.get(column.dataIndex), createMeta(column), record, rowIdx, column.getIndex(), view.store, view]
    return contentOf(column, callRenderer(column.editRenderer, column, args))
  }
  return new Map(columns.map(column => [column, textOf(column)]))
}

function showValidity({ editor, $fields }: RowEditing): boolean {
  editor!.$isValid = [...$fields.values()].map(field => field.isValid?.() !== false).every(Boolean)
  editor!.redraw()
  return editor!.$isValid
}

/** Ends the edit in progress, unless it has changes that the user has to save or cancel first. */
function leaveRow(plugin: RowEditing): boolean {
  if (!plugin.editing) return true
  const isDirty = [...plugin.$fields.values()].some(field => field.isDirty?.())
  if (isDirty && plugin.autoUpdate) plugin.completeEdit()
  else if (!isDirty || plugin.autoCancel) plugin.close()
  return !plugin.editing
}
