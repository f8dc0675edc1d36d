// What a stateful grid remembers: the order, width and visibility of its columns, and its sorting.
import { isLegacy } from '../edition'
import type { Foreign, Options } from '../types'
import type { Column } from './column/Column'
import type { GridPanel } from './GridPanel'

const keyOf = (column: Column & Options): string =>
  (column.$stateKey ??= column.stateId ?? `${column.dataIndex}:${column.text}`)

export function columnState({ headerCt, store }: GridPanel): Options {
  const columns = headerCt.getGridColumns().map(column => ({
    id: keyOf(column),
    hidden: column.hidden,
    width: column.width,
    flex: column.flex,
    locked: column.locked,
  }))
  const sorted = headerCt.getGridColumns().filter(column => column.sortState && !column.sorter)
  const sorters = sorted.map(column => ({ property: column.getSortParam(), direction: column.sortState }))
  return { columns, storeState: store && { sorters } }
}

export function applyColumnState({ headerCt, store }: GridPanel, state: Options): void {
  const saved: Options[] = state.columns ?? []
  const placeOf = (column: Column): number => saved.findIndex(({ id }) => id === keyOf(column))
  for (const column of headerCt.getGridColumns()) {
    const { id, ...settings } = saved[placeOf(column)] ?? {}
    if (id) Object.assign(column, settings)
  }
  // The order counts only while the grid still has the columns that it was saved with.
  const top: Column[] = headerCt.items.getRange()
  if (top.every(column => placeOf(column) >= 0))
    top.sort((a, b) => placeOf(a) - placeOf(b)).forEach((column, index) => headerCt.move(column, index))
  headerCt.onColumnsChanged()

  const sorters: Foreign[] = state.storeState?.sorters ?? []
  if (sorters.length && isLegacy) store.setDefaultSort(sorters[0].property, sorters[0].direction)
  else if (sorters.length) store.sort(sorters)
}
