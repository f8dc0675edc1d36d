// Between a column and its store's sorters, in both directions.
import { groupFieldOf } from '../../dataview/rows'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import type { Column } from './Column'
import { callRenderer } from './formatting'

export function sortStoreBy(store: Foreign, column: Column, direction: string, mode: 'multi' | 'replace'): void {
  const property = column.getSortParam()
  if (isLegacy) store.sort(property, direction)
  else if (column.sorter) store.sort({ property, id: property ?? column.id, ...ownSorter(column), direction }, mode)
  else if (groupFieldOf(store) === property) store.group(property, direction)
  else store.sort(property, direction, mode)
}

/** The direction in which the store is sorted by a column, if it is. */
export function sortDirection(store: Foreign, column: Column): string | null {
  const property = column.getSortParam() ?? column.id
  if (!store || store.destroyed || !column.sortable) return null
  if (isLegacy) return store.getSortState()?.field === property ? store.getSortState().direction : null
  const sorters: Foreign[] = store.getSorters().getRange()
  const sorter = sorters.find(each => (each.getProperty() ?? each.getId()) === property)
  return (sorter ?? (groupFieldOf(store) === property ? store.getGrouper() : null))?.getDirection() ?? null
}

function ownSorter(column: Column): Options {
  const { sorter } = column
  const given = typeof sorter === 'function' ? sorter : sorter.sorterFn
  if (!given) return typeof sorter === 'string' ? { property: sorter } : sorter
  return { sorterFn: (first: Foreign, second: Foreign) => callRenderer(given, column, [first, second]) }
}
