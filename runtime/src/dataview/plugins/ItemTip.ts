import { builtin } from '../../class/define'
import { ToolTip } from '../../overlays/ToolTip'
import type { Foreign } from '../../types'
import { templateData } from '../recordData'

/** A tooltip for the items of a DataView. Its template and bindings see the record under the pointer. */
export class ItemTip extends ToolTip {
  static {
    builtin(this, 'Ext.dataview.plugin.ItemTip', {
      toolkit: 'modern',
      alias: 'plugin.dataviewtip',
      values: { viewModel: { data: { record: null } }, cmp: null },
    })
  }

  init(list: Foreign): void {
    this.ownerCmp = list
    this.delegate ??= list.$records.itemSelector
    list.on('painted', () => this.setTarget(list.element), null, { single: true })
    list.$records.on('itemmouseenter', (_: unknown, record: Foreign) => {
      this.getViewModel().set('record', record)
      this.setData(templateData(record))
    })
  }
}
