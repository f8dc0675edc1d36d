import { Button } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import type { ViewProps } from '../../components/Render'
import { FormPanel } from '../../form/FormPanel'
import type { Foreign } from '../../types'
import type { RowEditing } from './RowEditing'

function EditorButtons({ handle }: ViewProps<RowEditorForm>): ReactNode {
  const plugin = handle.editingPlugin
  return (
    <div {...handle.rootProps('e2r-row-editor-buttons')} data-editor>
      <Button
        intent="primary"
        size="small"
        text={plugin.saveBtnText ?? handle.saveBtnText}
        disabled={!handle.$isValid}
        onClick={() => plugin.completeEdit()}
      />
      <Button size="small" text={plugin.cancelBtnText ?? handle.cancelBtnText} onClick={() => plugin.cancelEdit()} />
    </div>
  )
}

/** The form that owns the fields of a row editor. They are shown in the row's cells, so it shows only its buttons. */
export class RowEditorForm extends FormPanel {
  static {
    builtin(this, 'Ext.grid.RowEditor', {
      xtype: 'roweditor',
      values: {
        $view: EditorButtons,
        $isValid: true,
        saveBtnText: 'Update',
        cancelBtnText: 'Cancel',
        editingPlugin: null,
      },
    })
  }

  declare $isValid: boolean
  declare saveBtnText: string
  declare cancelBtnText: string
  declare editingPlugin: RowEditing

  getRefOwner(): Foreign {
    return this.editingPlugin.grid
  }
}
