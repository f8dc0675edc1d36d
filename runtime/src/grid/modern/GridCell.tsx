import type { ReactNode } from 'react'
import { callback } from '../../class/callback'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { Box } from '../../components/Box'
import { createOwned, withDescendants } from '../../components/children'
import { classes } from '../../components/css'
import { renderAll, type ViewProps } from '../../components/Render'
import { duringRender } from '../../components/rendering'
import { Tool } from '../../containers/Tool'
import { Html } from '../../template/Html'
import type { Foreign, Options } from '../../types'

const config = {
  value: null as Foreign,
  column: null as Foreign,
  innerCls: null as Foreign,
  bodyCls: null as Foreign,
  encodeHtml: true,
}

function CellView({ handle }: ViewProps<GridCell>): ReactNode {
  const content = handle.widget
    ? null
    : duringRender(() => (handle.$format ? handle.$format(handle.value) : handle.value))
  return (
    <div {...handle.rootProps(classes('e2r-cell-component', handle.innerCls, handle.bodyCls))}>
      {handle.encodeHtml && typeof content === 'string' ? content : <Html value={content} />}
      {renderAll(handle.$parts)}
    </div>
  )
}

export interface GridCell extends Configured<typeof config> {}

/** A cell of the modern grid that is a component, because it has bindings, a widget or tools. */
export class GridCell extends Box {
  static {
    builtin(this, 'Ext.grid.cell.Cell', {
      toolkit: 'modern',
      alternateClassName: [
        'Ext.grid.cell.Base',
        'Ext.grid.cell.Text',
        'Ext.grid.cell.Widget',
        'Ext.grid.cell.Tree',
        'Ext.grid.cell.Date',
        'Ext.grid.cell.Number',
        'Ext.grid.cell.Boolean',
      ],
      xtype: ['gridcell', 'textcell', 'widgetcell', 'treecell', 'datecell', 'numbercell', 'booleancell', 'checkcell'],
      config,
      values: {
        $view: CellView,
        defaultBindProperty: 'value',
        widget: null,
        tools: null,
        renderer: null,
        formatter: null,
        zeroValue: undefined,
        innerStyle: null,
        bodyStyle: null,
        cellCls: null,
      },
      moot: ['forceWidth'],
    })
  }

  declare $parts: Box[]
  declare $format?: (value: unknown) => unknown
  declare widget: Foreign
  declare tools: Foreign

  initComponent(): void {
    // The column has applied the template already.
    this.tpl = null
    super.initComponent()
    this.widget &&= Object.assign(createOwned(this, this.widget, Box), { ownerCt: this })
    const tools = Array.isArray(this.tools)
      ? this.tools
      : Object.entries<Foreign>(this.tools ?? {}).map(([type, given]) => ({
          type,
          ...(typeof given === 'object' ? given : { handler: given }),
        }))
    this.$parts = [...(this.widget ? [this.widget] : []), ...tools.map(tool => createTool(this, tool))]
  }

  updateValue(value: unknown): void {
    if (this.widget?.defaultBindProperty && !this.widget.bind)
      this.widget.setConfig(this.widget.defaultBindProperty, value)
  }

  getWidget(): Foreign {
    return this.widget
  }

  /** In a tree, a cell opens and closes its node. */
  expand(): void {
    this.record.expand()
  }

  collapse(): void {
    this.record.collapse()
  }

  toggle(): void {
    if (this.record.isExpanded()) this.collapse()
    else this.expand()
  }

  getRefItems(deep?: boolean): Foreign[] {
    return withDescendants(this.$parts ?? [], deep)
  }

  doDestroy(): void {
    for (const part of this.$parts) part.destroy()
    super.doDestroy()
  }
}

function createTool(cell: GridCell, { handler, scope, ...config }: Options): Box {
  const { column, record } = cell
  const grid = column.getGrid()
  const tool: Box = createOwned(
    cell,
    {
      ...config,
      handler: (...args: Foreign[]) =>
        callback(handler, scope, [grid, { grid, record, column, cell, tool, event: args[2] }], 0, cell),
    },
    Tool,
  )
  return tool
}
