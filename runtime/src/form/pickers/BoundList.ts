import { builtin } from '../../class/define'
import { RecordsView } from '../../dataview/RecordsView'
import type { Foreign } from '../../types'
import './pickers.css'

/** A list that looks like a combo box's, for use by itself. */
export class BoundList extends RecordsView {
  static {
    builtin(this, 'Ext.view.BoundList', {
      toolkit: 'classic',
      alternateClassName: 'Ext.BoundList',
      xtype: 'boundlist',
      values: {
        displayField: 'text',
        pickerField: null,
        baseCls: 'x-boundlist',
        componentCls: 'e2r-bound-items',
        itemCls: 'x-boundlist-item',
        selectedItemCls: 'x-boundlist-selected',
        overItemCls: 'x-boundlist-item-over',
        scrollable: true,
      },
      differs: 'A combo box has a lighter list of its own, which overrides of this class do not reach.',
    })
  }

  declare displayField: string

  initComponent(): void {
    if (!this.tpl) this.itemTpl ??= this.getInnerTpl(this.displayField)
    super.initComponent()
  }

  getInnerTpl(displayField: string): Foreign {
    return `{${displayField}}`
  }

  setDisplayField(displayField: string): void {
    this.displayField = displayField
    this.itemTpl = this.getInnerTpl(displayField)
    this.refresh()
  }
}
