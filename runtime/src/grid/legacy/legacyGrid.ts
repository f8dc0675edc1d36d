// Ext 3's grid has other names for its configs, and its events speak of indexes.
import type { ItemEventArgs } from '../../dataview/itemEvents'
import { getElement } from '../../dom/DomElement'
import type { Foreign, Options } from '../../types'
import type { Column } from '../column/Column'
import { RowBodyFeature } from '../feature/RowBodyFeature'
import { RowDragDrop } from '../plugins/RowDragDrop'
import { RowModel } from '../selection/RowModel'
import { ColumnModel } from './ColumnModel'
import { GridViewConfig } from './GridViewConfig'
import { RowSelectionModel } from './selectionModels'

const POINTER_METHODS = {
  click: 'onClick',
  dblclick: 'onDblClick',
  mousedown: 'onMouseDown',
  contextmenu: 'onContextMenu',
}

/** The class of a grid's selection model, where the grid names none. */
export const defaultSelectionModel = (grid: Options): Foreign =>
  grid.selType === RowModel ? RowSelectionModel : grid.selType

export function adoptLegacyConfig(grid: Options): void {
  const given = grid.cm ?? grid.colModel ?? grid.columns ?? []
  const viewConfig = { ...grid.viewConfig, ...grid.view?.toViewConfig?.() }
  if (grid.view) grid.view.grid = grid
  grid.store ??= grid.ds
  grid.selModel = grid.sm ?? grid.selModel
  grid.selType = defaultSelectionModel(grid)
  grid.colModel = given.isColumnModel ? given : new ColumnModel(given)
  // Locale files put the menu's texts on the view's prototype.
  const { sortAscText, sortDescText, columnsText } = { ...GridViewConfig.prototype, ...viewConfig }
  grid.columns = { items: grid.colModel.bindGrid(grid), sortAscText, sortDescText, columnsText }
  grid.viewConfig = viewConfig
  grid.forceFit = viewConfig.forceFit || viewConfig.autoFill
  // A row body shows only where `getRowClass` gives it one, and plugins switch that on late.
  grid.features = [viewConfig.$grouping, new RowBodyFeature()].filter(Boolean)
}

/** Numbers the columns that have no id, and lets the one that `autoExpandColumn` names take the spare width. */
export function settleLegacyColumns(grid: Options): void {
  grid.headerCt.getGridColumns().forEach((column: Column, index: number) => {
    if (column.id === column.$componentId) Object.assign(column, { id: index })
    if (String(column.id) === String(grid.autoExpandColumn))
      Object.assign(column, {
        flex: 1,
        minWidth: grid.autoExpandMin,
        maxWidth: grid.forceFit ? null : grid.autoExpandMax,
      })
  })
}

export function relayLegacyEvents(grid: Options): void {
  const { view, headerCt } = grid
  grid.selModel.grid = grid
  settleLegacyColumns(grid)
  if (grid.isTree || grid.isListView) return
  if (grid.enableDragDrop) {
    const dragZone = { getDragText: () => grid.getDragDropText() }
    view.addPlugin(new RowDragDrop({ ddGroup: grid.ddGroup ?? 'GridDD', dragZone, enableDrop: false }))
  }
  Object.defineProperties(view, {
    ds: { get: () => view.store },
    cm: { get: () => grid.colModel },
    // Plugins reach for these when the grid renders, which is before its view does.
    mainBody: { get: () => getElement(view.$node?.querySelector('table')) },
    scroller: { get: () => getElement(view.$node?.firstElementChild) },
    getEditorParent: { value: () => view.scroller?.dom },
  })
  for (const [type, method] of Object.entries(POINTER_METHODS)) {
    view.on(`item${type}`, (...[, , , , event]: ItemEventArgs) => void grid[method](event))
    view.on(`container${type}`, (_: unknown, event: Foreign) => void grid[method](event))
  }
  view.on('itemkeydown', (...[, , , , event]: ItemEventArgs) => void grid.fireEvent('keydown', event))
  view.$given?.relayEvents(view, ['beforerefresh', 'refresh'])
  view.on('viewready', () => grid.fireEvent('viewready', grid))

  const onHidden = (_: unknown, column: Column): void =>
    grid.colModel.fireEvent('hiddenchange', grid.colModel, column.getIndex(), column.hidden)
  headerCt.on({
    headerclick: (_: unknown, column: Column, event: Foreign) =>
      grid.fireEvent('headerclick', grid, column.getIndex(), event),
    headercontextmenu: (_: unknown, column: Column, event: Foreign) =>
      grid.fireEvent('headercontextmenu', grid, column.getIndex(), event),
    sortchange: (_: unknown, column: Column, direction: string) =>
      grid.fireEvent('sortchange', grid, { field: column.dataIndex, direction }),
    columnresize: (_: unknown, column: Column, width: number) =>
      grid.fireEvent('columnresize', column.getIndex(), width),
    columnmove: (_: unknown, _column: Column, from: number, to: number) => {
      grid.colModel.fireEvent('columnmoved', grid.colModel, from, to)
      grid.fireEvent('columnmove', from, to)
    },
    columnhide: onHidden,
    columnshow: onHidden,
  })
}

/** Fires the grid's events for one DOM event in its rows. */
export function fireLegacyEvents(grid: Options, type: string, event: Foreign): void {
  const { rowIdx: row, column } = event.position ?? {}
  grid.fireEvent(type, event)
  if (row === undefined) grid.fireEvent(`container${type}`, grid, event)
  else if (!column || grid.fireEvent(`cell${type}`, grid, row, column.getIndex(), event))
    grid.fireEvent(`row${type}`, grid, row, event)
}
