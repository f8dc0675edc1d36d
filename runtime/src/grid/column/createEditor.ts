import { widget } from '../../class/create'
import type { Foreign } from '../../types'
import type { Column } from './Column'

/** Turns any form of the `editor` config into a field that belongs to `column`. */
export function createEditor(column: Column, given: Foreign): Foreign {
  const field = given.field && !given.isFormField ? given.field : given
  const config = typeof field === 'object' ? field : field === true ? {} : { xtype: field }
  const name = config.name ?? column.dataIndex
  const editor = config.isComponent
    ? config
    : widget(column.getGrid()?.editingPlugin?.defaultFieldXType ?? 'textfield', {
        ...config,
        name,
        $initParent: column,
      })
  return Object.assign(editor, { ownerCmp: column, column, hideLabel: true, name: editor.name ?? name })
}
