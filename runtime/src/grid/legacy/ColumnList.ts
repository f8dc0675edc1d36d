import { builtin } from '../../class/define'
import { relayLegacyItemEvents } from '../../dataview/legacyEvents'
import type { Foreign, Options } from '../../types'
import { TemplateColumn } from '../column/valueColumns'
import { GridPanel } from '../GridPanel'

/** Ext 3's light grid, whose widths are fractions and whose selection methods are a DataView's. */
export class ColumnList extends GridPanel {
  static {
    builtin(this, 'Ext.list.ListView', {
      alternateClassName: 'Ext.ListView',
      xtype: 'listview',
      values: {
        isListView: true,
        border: false,
        header: false,
        enableHdMenu: false,
        columnSort: true,
        columnResize: true,
        singleSelect: false,
      },
      moot: ['reserveScrollOffset', 'scrollOffset'],
    })
  }

  initComponent(): void {
    const { columns, columnSort, columnResize, singleSelect, multiSelect, simpleSelect } = this as Options
    const unsized = columns.filter((column: Options) => !column.width).length
    const spare = 1 - columns.reduce((sum: number, column: Options) => sum + (column.width ?? 0), 0)
    this.columns = columns.map(({ width, xtype, cls, ...column }: Options) => ({
      ...column,
      ...((column.tpl || xtype) && { xtype: column.tpl ? TemplateColumn : (xtype.replace?.(/^lv/, '') ?? xtype) }),
      flex: width ?? Math.max(spare, 0.1) / unsized,
      tdCls: cls,
      sortable: columnSort,
      resizable: columnResize,
    }))
    Object.assign(this, { sm: { singleSelect }, disableSelection: !(singleSelect || multiSelect || simpleSelect) })
    super.initComponent()
    relayLegacyItemEvents(this.view, this)
  }

  getSelectedRecords(): Foreign[] {
    return this.getSelection()
  }

  getSelectedIndexes(): number[] {
    return this.getSelectedRecords().map(record => this.view.indexOf(record))
  }

  getSelectionCount(): number {
    return this.selModel.getCount()
  }

  getRecord(node: Foreign): Foreign {
    return this.view.getRecord(node)
  }

  select(records: Foreign, keepExisting?: boolean, suppressEvent?: boolean): void {
    this.view.select(records, keepExisting, suppressEvent)
  }

  clearSelections(suppressEvent?: boolean): void {
    this.selModel.deselectAll(suppressEvent)
  }

  refresh(): void {
    this.view.refresh()
  }
}
