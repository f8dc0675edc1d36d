import type { KeyboardEvent } from 'react'
import { builtin } from '../../class/define'
import type { Destroyable } from '../../class/Observable'
import { isLegacy } from '../../edition'
import type { Foreign } from '../../types'
import type { Column } from '../column/Column'
import { createEditor } from '../column/createEditor'
import { Editing } from './Editing'

/** Edits one cell at a time, in place. */
export class CellEditing extends Editing {
  static {
    builtin(this, 'Ext.grid.plugin.CellEditing', {
      alias: ['plugin.cellediting', 'plugin.gridcellediting'],
      values: { selectOnEdit: false },
    })
  }

  declare $field?: Foreign
  declare $builtField?: Foreign
  declare $watching?: Destroyable
  declare selectOnEdit: boolean

  isEditable(_record: Foreign, column: Column): boolean {
    return column.hasEditor()
  }

  /** The field for a cell, if it has one. */
  getEditor(record: Foreign, column: Column): Foreign {
    const given = column.getEditor(record)
    return given && (given === column.$editor ? given : this.fieldFor(column, given))
  }

  /** The field for an editor that a column gives for one edit. If it has to be built, it lasts until the next. */
  fieldFor(column: Column, given: Foreign): Foreign {
    const field = createEditor(column, given)
    if (field === given || field === given.field) return field
    this.$builtField?.destroy()
    return this.link('$builtField', field)
  }

  /** Ext's editor wraps its field, and applications reach the one through the other. */
  getActiveEditor(): Foreign {
    return this.editing ? Object.assign(this.$field, { field: this.$field }) : null
  }

  get activeEditor(): Foreign {
    return this.getActiveEditor()
  }

  getActiveColumn(): Column | null {
    return this.editing ? this.context!.column : null
  }

  getActiveRecord(): Foreign {
    return this.editing ? this.context!.record : null
  }

  startEdit(record: Foreign, column?: Foreign): boolean {
    this.finishEdit()
    const context = this.getEditingContext(record, column)
    if (!context || !this.isEditable(context.record, context.column) || !this.allows(context)) return false
    const field = (this.$field = this.getEditor(context.record, context.column))
    if (!field) return false
    field.suspendEvents()
    field.setValue(context.value)
    field.resetOriginalValue?.()
    field.clearInvalid?.()
    field.resumeEvents()
    this.open(
      context,
      { record: context.record, renderField: each => each === context.column && this.renderField(field) },
      field,
    )
    if (this.selectOnEdit) field.focus(true)
    this.$watching = field.on({
      blur: () => this.$field === field && !field.hasFocus && this.finishEdit(),
      destroyable: true,
    })
    return true
  }

  /** Keeps the value if it can be kept, and closes the editor either way. */
  finishEdit(): void {
    this.completeEdit()
    this.cancelEdit()
  }

  completeEdit(): void {
    const { context, $field: field } = this
    if (!this.editing || !context) return
    field.completeEdit?.()
    if (field.isValid?.() === false) return this.cancelEdit()
    context.value = field.getValue()
    context.cancel = false
    const isUnchanged = context.record.isEqual(context.value, context.originalValue)
    // Ext 3 says nothing of an edit that changes nothing, and closes the editor on a veto.
    if (isLegacy && isUnchanged) return this.close()
    if (!this.validateEdit(context)) return isLegacy ? this.close() : undefined
    this.close()
    this.onEditComplete(Object.assign(field, { field, context }), context.value, context.originalValue)
  }

  onEditComplete({ context }: Foreign, value: unknown, startValue: unknown): void {
    if (!context.record.isEqual(value, startValue)) context.record.set(context.field, value)
    this.fireEditEvent('edit', context)
  }

  // These three follow from `editing` and the context, but subclasses still clear them.
  setActiveEditor(): void {}

  setActiveColumn(): void {}

  setActiveRecord(): void {}

  cancelEdit(): void {
    if (this.editing) this.context!.value = this.$field.getValue()
    super.cancelEdit()
  }

  close(): void {
    this.$watching?.destroy()
    this.$field.collapse?.()
    super.close()
  }

  onEditorKey(event: KeyboardEvent): boolean {
    if (event.key !== 'Tab') return super.onEditorKey(event)
    const model: Foreign = this.view.getSelectionModel()
    const step = event.shiftKey ? -1 : 1
    const select = (record: Foreign, column: Column): void =>
      model.isCellModel ? model.setPosition({ record, column }) : model.select(record)
    const [first] = cellsAfter(this, step)
    if (first && model.isCellModel) select(...first)
    this.completeEdit()
    if (this.editing) return true
    for (const [record, column] of cellsAfter(this, step)) {
      if (!this.startEdit(record, column)) continue
      select(record, column)
      break
    }
    return true
  }
}

/** The cells with editors, in the order that Tab visits them. */
function* cellsAfter(plugin: CellEditing, step: number): Generator<[Foreign, Column]> {
  const { view, context } = plugin
  const records = view.getViewRange()
  const columns = view.getVisibleColumns()
  const start = records.indexOf(context!.record) * columns.length + columns.indexOf(context!.column)
  for (let place = start + step; place >= 0 && place < records.length * columns.length; place += step) {
    const column = columns[place % columns.length]
    const record = records[Math.floor(place / columns.length)]
    if (plugin.isEditable(record, column)) yield [record, column]
  }
}
