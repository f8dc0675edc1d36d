import { builtin } from '../class/define'
import { isLegacy } from '../edition'
import { Store } from '../data/Store'
import type { Foreign, Options } from '../types'
import { relayLegacyItemEvents } from './legacyEvents'
import { templateData } from './recordData'
import { RecordsViewView } from './RecordsViewView'
import { StoreView } from './StoreView'

/** The classic DataView: a template that is applied to all of a store's records, or an `itemTpl` for each. */
export class RecordsView extends StoreView {
  static {
    builtin(this, 'Ext.view.View', {
      toolkit: 'classic',
      alternateClassName: 'Ext.DataView',
      xtype: 'dataview',
      values: {
        $view: RecordsViewView,
        itemTpl: null,
        itemCls: 'x-dataview-item',
        overClass: null,
        selectedClass: 'x-view-selected',
      },
      differs: 'With a `tpl`, a change to one record renders all of them again.',
    })
  }

  declare itemTpl: Foreign
  declare itemCls: string
  declare overClass: string | null
  declare selectedClass: string
  declare singleSelect: boolean

  initComponent(): void {
    this.itemSelector ||= `.${this.itemCls.trim().split(/\s+/).join('.')}`
    if (!this.store && Array.isArray(this.data)) this.store = new Store({ data: this.data, autoDestroy: true })
    if (isLegacy) adoptLegacyConfig(this)
    super.initComponent()
  }

  prepareData(data: Options, _index: number, record: Foreign): Options {
    return record ? { ...data, ...templateData(record) } : data
  }

  collectData(records: Foreign[], start = 0): Foreign {
    return records.map((record, index) => this.prepareData(record.data, start + index, record))
  }

  refreshNode(record: Foreign): void {
    super.refreshNode(record)
    if (!this.itemTpl) this.invalidate()
  }

  getTemplateTarget(): Foreign {
    return this.getEl()
  }
}

function adoptLegacyConfig(view: RecordsView): void {
  view.selectedItemCls = view.selectedClass
  view.overItemCls = view.overClass
  view.disableSelection = !(view.singleSelect || view.multiSelect || view.simpleSelect)
  view.loadMask = view.loadingText !== RecordsView.prototype.loadingText
  relayLegacyItemEvents(view, view)
}
