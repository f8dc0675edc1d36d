import { builtin } from '../../class/define'
import type { DomEvent } from '../../dom/DomEvent'
import type { Foreign } from '../../types'
import { RowModel } from './RowModel'
import { SelectionColumn } from './SelectionColumn'

/** Selects rows, and adds a column of boxes for it. */
export class CheckboxModel extends RowModel {
  static {
    builtin(this, 'Ext.selection.CheckboxModel', {
      alias: 'selection.checkboxmodel',
      values: {
        mode: 'MULTI',
        checkOnly: false,
        injectCheckbox: 0,
        showHeaderCheckbox: true,
        headerWidth: 36,
        headerText: '',
      },
    })
  }

  declare checkOnly: boolean
  declare injectCheckbox: number | 'first' | 'last' | false
  declare showHeaderCheckbox: boolean
  declare headerWidth: number
  declare headerText: string
  declare column?: SelectionColumn

  onGridReady({ headerCt }: Foreign): void {
    const { injectCheckbox: place, showHeaderCheckbox, headerWidth, headerText: text } = this
    if (place === false) return
    const index = { first: 0, last: headerCt.items.getCount() }[place as string] ?? place
    this.column = headerCt.insert(index, {
      xtype: SelectionColumn,
      $isInjected: true,
      showHeaderCheckbox,
      width: Math.max(headerWidth, 36),
      text,
    })
  }

  selectWithEvent(record: Foreign, event: DomEvent): void {
    if (event.type === 'keydown' && event.key() === ' ')
      super.selectWithEvent(record, Object.assign(event, { ctrlKey: true }))
    else if (!this.checkOnly || event.shiftKey) super.selectWithEvent(record, event)
  }
}
