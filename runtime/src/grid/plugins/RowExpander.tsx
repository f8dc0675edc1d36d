import { ChevronDown, ChevronRight } from '@blueprintjs/icons'
import type { ReactNode } from 'react'
import { callback } from '../../class/callback'
import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import { Box } from '../../components/Box'
import type { ItemEventArgs } from '../../dataview/itemEvents'
import { templateData } from '../../dataview/recordData'
import { createForRecord, RowComponent } from '../../dataview/RowComponent'
import { isModern } from '../../edition'
import { renderTemplate } from '../../template/XTemplate'
import type { Foreign, Options } from '../../types'
import type { CellEventArgs, CellProps } from '../column/Column'
import { FIXED_COLUMN } from '../column/fixedColumn'
import { RowBodyFeature } from '../feature/RowBodyFeature'
import type { TableView } from '../table/TableView'

function Arrow({ isOpen }: { isOpen: boolean }): ReactNode {
  const Chevron = isOpen ? ChevronDown : ChevronRight
  return (
    <Chevron className="e2r-expander x-grid-row-expander" role="button" aria-label="Details" aria-expanded={isOpen} />
  )
}

/** Adds a column whose arrow opens more about a record beneath its row. */
export class RowExpander extends ComponentPlugin {
  static {
    builtin(this, 'Ext.grid.plugin.RowExpander', {
      alias: 'plugin.rowexpander',
      values: {
        rowBodyTpl: null,
        expandOnDblClick: !isModern,
        expandOnEnter: false,
        selectRowOnExpand: false,
        scrollIntoViewOnExpand: !isModern,
        headerWidth: 32,
        columnWidth: null,
      },
    })
  }

  declare $widgets?: WeakMap<object, Box>
  declare rowBodyTpl: Foreign
  declare expandOnDblClick: boolean
  declare expandOnEnter: boolean
  declare selectRowOnExpand: boolean
  declare scrollIntoViewOnExpand: boolean
  declare headerWidth: number
  declare columnWidth: number | null
  /** By each record's `internalId`. */
  declare recordsExpanded: Record<string, boolean>
  declare grid: Foreign
  declare view: TableView
  declare expanderColumn: Foreign

  init(grid: Foreign): void {
    const view: TableView = grid.getView()
    const getAdditionalData = (_data: Options, _index: number, record: Foreign): Options => ({
      rowBody: this.recordsExpanded[record.internalId] && this.getRowBodyContents(record),
    })
    Object.assign(this, { grid, view, recordsExpanded: {} })
    view.addFeature(new RowBodyFeature({ getAdditionalData }))
    this.expanderColumn = grid.headerCt.insert(0, this.getHeaderConfig())
    view.on('itemdblclick', (...[, record, , index, event]: ItemEventArgs) => {
      if (this.expandOnDblClick && event.position.column !== this.expanderColumn) this.toggleRow(index, record)
    })
    view.on('itemkeydown', (...[, record, , index, event]: ItemEventArgs) => {
      if (event.key() === 'Enter' && (this.expandOnEnter || event.position.column === this.expanderColumn))
        this.toggleRow(index, record)
    })
  }

  getHeaderConfig(): Options {
    return {
      ...FIXED_COLUMN,
      $isInjected: true,
      $Cell: ({ record }: CellProps) => <Arrow isOpen={Boolean(this.recordsExpanded[record.internalId])} />,
      width: Math.max(32, this.columnWidth ?? this.headerWidth),
      align: 'center',
      innerCls: 'e2r-tight',
      processEvent: (type: string, ...[, , row, , event, record]: CellEventArgs) => {
        event.stopSelection = !this.selectRowOnExpand
        if (type === 'click') this.toggleRow(row, record)
      },
    }
  }

  getRowBodyContents(record: Foreign): ReactNode {
    const body = this.grid.itemConfig?.body
    if (body?.widget) return renderWidget(this, body.widget, record)
    return renderTemplate(this.rowBodyTpl ?? body?.tpl, templateData(record))
  }

  toggleRow(index: number, record: Foreign = this.view.store.getAt(index)): void {
    const isOpen = (this.recordsExpanded[record.internalId] = !this.recordsExpanded[record.internalId])
    this.view.refreshNode(record)
    const node = this.view.getNode(record)
    this.view.fireEvent(isOpen ? 'expandbody' : 'collapsebody', node, record, node?.lastElementChild)
    if (isOpen && this.scrollIntoViewOnExpand && !this.view.destroyed) this.view.scrollToRecord(record)
  }
}

/** Like the row expander, with a component in place of a template. */
export class RowWidget extends RowExpander {
  static {
    builtin(this, 'Ext.grid.plugin.RowWidget', {
      alias: 'plugin.rowwidget',
      values: { widget: null, onWidgetAttach: null },
      moot: ['defaultWidgetUI'],
    })
  }

  declare widget: Options

  /** The widget of a record whose row is rendered and open. */
  getWidget(_view: TableView, record: Foreign): Box | undefined {
    const widget = this.$widgets?.get(record)
    return widget?.destroyed ? undefined : widget
  }

  getRowBodyContents(record: Foreign): ReactNode {
    return renderWidget(this, this.widget, record)
  }
}

function renderWidget(plugin: RowExpander & Options, config: Options, record: Foreign): ReactNode {
  const create = (): Box => {
    const widget = createForRecord(config, plugin.grid, record, Box, plugin.grid.rowViewModel)
    ;(plugin.$widgets ??= new WeakMap()).set(record, widget)
    if (!isModern && !config.bind && widget.defaultBindProperty) widget.setConfig(widget.defaultBindProperty, record)
    callback(plugin.onWidgetAttach, plugin.scope, [plugin, widget, record], 0, plugin.grid)
    return widget
  }
  // The marker keeps the widget's own clicks and keys from the grid.
  return (
    <div data-editor>
      <RowComponent create={create} />
    </div>
  )
}
