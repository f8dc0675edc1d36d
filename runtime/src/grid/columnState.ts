// What a stateful grid remembers: the order, width and visibility of its columns, and its sorting and grouping.
import { groupFieldOf } from '../dataview/rows'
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
  return { columns, storeState: store && storeState(store, headerCt.getGridColumns()) }
}

/** A function can't be saved, so an order that depends on one is left out. */
function storeState(store: Foreign, columns: Column[]): Options {
  const ruleOf = (rule: Foreign): Options => ({ property: rule.getProperty(), direction: rule.getDirection() })
  if (isLegacy) {
    const sorted = columns.filter(column => column.sortState)
    return { sorters: sorted.map(column => ({ property: column.getSortParam(), direction: column.sortState })) }
  }
  const isPlain = ({ property }: Options): boolean =>
    columns.some(column => property && column.getSortParam() === property && !column.sorter)
  const sorters = store.getSorters().getRange().map(ruleOf).filter(isPlain)
  return { sorters, grouper: groupFieldOf(store) ? ruleOf(store.getGrouper()) : undefined }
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

  const { sorters = [], grouper }: Options = state.storeState ?? {}
  // The store's own grouper may have functions, which the saved one lacks, so it stays if it can.
  const isRegrouped =
    grouper && (grouper.property !== groupFieldOf(store) || grouper.direction !== store.getGrouper().getDirection())
  if (isRegrouped) store.group(grouper.property, grouper.direction)
  if (sorters.length && isLegacy) store.setDefaultSort(sorters[0].property, sorters[0].direction)
  else if (sorters.length) store.sort(sorters)
}
