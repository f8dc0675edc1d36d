import { builtin } from '../../class/define'
import { relayLegacyItemEvents } from '../../dataview/legacyEvents'
import type { Foreign, Options } from '../../types'
import { TemplateColumn } from '../column/valueColumns'
import { GridPanel } from '../GridPanel'
import { TableView } from '../table/TableView'
import { forwardMethods } from './forward'

const VIEW_METHODS =
  `getSelectedRecords getSelectedIndexes getSelectedNodes getSelectionCount isSelected select selectRange
  deselect clearSelections getNode getNodes getRecord getRecords findItemFromChild refresh refreshNode`.split(/\s+/)

/** Ext 3's light grid, whose widths are fractions and whose selection methods are a DataView's. */
export class ColumnList extends GridPanel {
  static {
    forwardMethods(this, TableView, VIEW_METHODS, list => list.$records)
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

  /** The place of a record or of its node, where other containers look for a child. */
  indexOf(given: Foreign): number {
    return given?.isComponent ? super.indexOf(given) : this.$records.indexOf(given)
  }
}
