import type { ReactNode } from 'react'
import { classes, parseStyle } from '../../components/css'
import { createForRecord, RowComponent } from '../../dataview/RowComponent'
import type { Foreign, Options } from '../../types'
import type { Column } from '../column/Column'
import { formatModernValue } from '../column/formatting'
import { GridCell } from './GridCell'

/** Only a cell with bindings, children or a class of its own needs to be a component. */
function needsComponent({ bind, widget, tools, xtype }: Options): boolean {
  return Boolean(bind || widget || tools || (xtype && !/^(grid|text|date|number|boolean|tree|check)cell$/.test(xtype)))
}

/** Stands for the cell in a renderer's arguments, and writes what it is told to `meta`. */
function cellFor(column: Column, record: Foreign, meta: Options): Options {
  const setStyle = (style: Foreign): void => void (meta.style = { ...parseStyle(meta.style), ...parseStyle(style) })
  const addCls = (name: string): void => void meta.classes.push(name)
  const setInnerCls = (name: string): void => void (meta.innerCls = name)
  return {
    setStyle,
    setBodyStyle: setStyle,
    setInnerStyle: setStyle,
    addCls,
    setCls: addCls,
    setUserCls: addCls,
    setInnerCls,
    setBodyCls: setInnerCls,
    removeCls() {},
    setEncodeHtml: (encodeHtml: boolean) => void (meta.encodeHtml = encodeHtml),
    getRecord: () => record,
    getColumn: () => column,
    row: { getRecord: () => record, getGrid: () => column.getGrid() },
  }
}

function format(column: Column, value: unknown, record: Foreign, meta: Options): unknown {
  const tpl = column.cell?.tpl ?? column.tpl
  if (tpl) return column.applyTemplate(tpl, record)
  return formatModernValue(column, value, record, () => cellFor(column, record, meta), meta)
}

/** What a cell of the modern toolkit shows. Unlike a classic one, it encodes HTML unless told otherwise. */
export function renderModernCell(column: Column, value: unknown, record: Foreign, meta: Options): unknown {
  const cell = column.cell ?? {}
  Object.assign(meta, {
    encodeHtml: cell.encodeHtml ?? true,
    align: cell.align,
    innerCls: classes(cell.innerCls, cell.bodyCls),
    style: cell.innerStyle ?? cell.bodyStyle ?? cell.style,
  })
  meta.classes.push(cell.cls, cell.userCls, cell.cellCls)
  if (needsComponent(cell) && !record.isSummary) return cellComponent(column, record)
  const content = format(column, value, record, meta)
  return meta.encodeHtml && typeof content === 'string' && content ? <>{content}</> : content
}

function cellComponent(column: Column, record: Foreign): ReactNode {
  const view = column.getView()!
  const create = (): GridCell =>
    createForRecord({ ...column.cell, column, record }, column, record, GridCell, view.grid.itemConfig?.viewModel)
  const update = (cell: GridCell): void => {
    const { dataIndex, tpl, renderer } = column
    cell.$format = value => format(column, value, record, { classes: [] })
    if (dataIndex || tpl || renderer) cell.setValue(dataIndex ? record.get(dataIndex) : undefined)
    cell.redraw()
  }
  return <RowComponent create={create} update={update} version={view.versionOf(record)} />
}
