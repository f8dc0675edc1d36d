import { builtin } from '../../class/define'
import { Container } from '../../components/Container'
import type { Foreign, Options } from '../../types'

/** The component for one record of a DataView. Its `dataMap` hands the record's fields to its children. */
export class DataItem extends Container {
  static {
    builtin(this, 'Ext.dataview.component.DataItem', {
      toolkit: 'modern',
      alternateClassName: [
        'Ext.dataview.DataItem',
        'Ext.dataview.ListItem',
        'Ext.dataview.component.ListItem',
        'Ext.dataview.SimpleListItem',
      ],
      xtype: ['dataitem', 'listitem', 'simplelistitem'],
      config: { dataMap: null, dataview: null },
    })
  }

  declare dataMap: Record<string, Record<string, string>> | null

  updateRecord(record: Foreign): void {
    for (const [getter, setters] of Object.entries(record ? (this.dataMap ?? {}) : {})) {
      const child = getter.startsWith('#') ? this.down(getter) : (this as Options)[getter]()
      for (const [name, field] of Object.entries(setters)) {
        if (typeof child?.[name] === 'function') child[name](record.get(field))
        else child?.setConfig(name, record.get(field))
      }
    }
  }
}
