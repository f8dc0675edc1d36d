import type { Column } from '../column/Column'

/** The columns with cells that a header stands for: itself, or those beneath it. */
export const leavesOf = (column: Column): Column[] =>
  column.isGroupHeader ? column.getSubColumns().flatMap(leavesOf) : [column]

export function visibleLeavesOf(column: Column): Column[] {
  if (column.hidden) return []
  return column.isGroupHeader ? column.getSubColumns().flatMap(visibleLeavesOf) : [column]
}
