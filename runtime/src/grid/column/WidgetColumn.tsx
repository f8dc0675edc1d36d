import type { ReactNode } from 'react'
import { callback } from '../../class/callback'
import { builtin } from '../../class/define'
import { Box } from '../../components/Box'
import { createForRecord, RowComponent } from '../../dataview/RowComponent'
import type { Foreign, Options } from '../../types'
import { type CellEventArgs, type CellProps, Column } from './Column'

function WidgetCell({ column, record, version }: CellProps<WidgetColumn>): ReactNode {
  return (
    <RowComponent
      create={() => column.createWidget(record)}
      update={widget => column.updateWidget(widget, record)}
      version={version}
    />
  )
}

/** Shows a component in each cell. */
export class WidgetColumn extends Column {
  static {
    builtin(this, 'Ext.grid.column.Widget', {
      xtype: 'widgetcolumn',
      values: {
        $Cell: WidgetCell,
        widget: null,
        onWidgetAttach: null,
        stopSelection: true,
        sortable: false,
        innerCls: 'e2r-widget-cell',
      },
      moot: ['defaultWidgetUI'],
      differs: 'A component is created for each rendered row, where Ext reuses them.',
    })
  }

  declare $widgets?: WeakMap<object, Box>
  declare widget: Options
  declare onWidgetAttach: Foreign
  declare stopSelection: boolean

  createWidget(record: Foreign): Box {
    const members = {
      $widgetRecord: record,
      $widgetColumn: this,
      getWidgetRecord: () => record,
      getWidgetColumn: () => this,
    }
    const widget = createForRecord({ ...this.widget, ...members }, this, record, Box, this.getGrid().rowViewModel)
    ;(this.$widgets ??= new WeakMap()).set(record, widget)
    this.updateWidget(widget, record)
    callback(this.onWidgetAttach, this.scope, [this, widget, record], 0, this)
    return widget
  }

  updateWidget(widget: Foreign, record: Foreign): void {
    if (this.dataIndex && widget.defaultBindProperty)
      widget.setConfig(widget.defaultBindProperty, record.get(this.dataIndex))
  }

  getWidget(record: Foreign): Box | null {
    const widget = this.$widgets?.get(record)
    return widget && !widget.destroyed ? widget : null
  }

  processEvent(type: string, ...args: CellEventArgs): boolean | void {
    const [, , , , event, record] = args
    if (this.stopSelection && this.getWidget(record)?.$node?.contains(event.target)) event.stopSelection = true
    return super.processEvent(type, ...args)
  }
}
