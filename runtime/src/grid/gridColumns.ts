// How a grid builds its columns, replaces them and locks them.
import { toList } from '../class/plain'
import { isLegacy } from '../edition'
import type { Foreign } from '../types'
import type { Column } from './column/Column'
import type { GridPanel } from './GridPanel'
import { HeaderContainer } from './header/HeaderContainer'
import { settleLegacyColumns } from './legacy/legacyGrid'

const hasNoTitles = (headerCt: HeaderContainer): boolean => headerCt.getTopColumns().every(column => !column.text)

export function createColumns(grid: GridPanel): void {
  const given = Array.isArray(grid.columns) ? { items: grid.columns } : grid.columns
  grid.headerCt = new HeaderContainer({ ...given, items: toList(given?.items).filter(Boolean), grid })
  grid.columns = grid.headerCt.getGridColumns()
  grid.hideHeaders ??= !isLegacy && grid.columns.length > 0 && hasNoTitles(grid.headerCt)
}

export function replaceColumns(grid: GridPanel, columns: Foreign): void {
  const { headerCt } = grid
  // The columns that the selection model and plugins have put in stay.
  for (const column of headerCt.items.getRange()) if (!column.$isInjected) headerCt.remove(column, true)
  if (isLegacy) grid.colModel = columns
  headerCt.add(isLegacy ? columns.bindGrid(grid) : toList(columns.items ?? columns))
  if (isLegacy) settleLegacyColumns(grid)
  grid.columns = headerCt.getGridColumns()
  if (!isLegacy && (grid.config.hideHeaders ?? null) === null) grid.setHideHeaders(hasNoTitles(headerCt))
}

export function setLocked(grid: GridPanel, column: Column, locked: boolean): void {
  const top: Column = column.ownerCt.isColumn ? column.ownerCt : column
  top.locked = locked
  grid.headerCt.onColumnsChanged()
  grid.fireEvent(locked ? 'lockcolumn' : 'unlockcolumn', grid, column)
}
