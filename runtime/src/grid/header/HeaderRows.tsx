import { type ReactNode } from 'react'
import { Render, type ViewProps } from '../../components/Render'
import type { Column } from '../column/Column'
import { lockedStyle } from '../table/locking'
import type { HeaderContainer } from './HeaderContainer'
import { HeaderPlace } from './HeaderPlace'
import { visibleLeavesOf } from './leaves'

function levelsOf(columns: Column[]): Column[][] {
  const shown = columns.filter(column => visibleLeavesOf(column).length)
  return shown.length ? [shown, ...levelsOf(shown.flatMap(column => column.getSubColumns()))] : []
}

export function HeaderRows({ handle }: ViewProps<HeaderContainer>): ReactNode {
  const levels = levelsOf(handle.getTopColumns())
  const visible = handle.getVisibleGridColumns()
  const lockedCount = handle.getLockedCount()
  const header = (column: Column, depth: number): ReactNode => {
    const leaves = visibleLeavesOf(column)
    const rowSpan = column.isGroupHeader ? 1 : levels.length - depth
    return (
      <HeaderPlace
        key={column.$key}
        value={{ colSpan: leaves.length, rowSpan, style: lockedStyle(visible.indexOf(leaves[0]), lockedCount) }}
      >
        <Render handle={column} />
      </HeaderPlace>
    )
  }
  const { ref, id, className } = handle.rootProps('x-grid-header-ct')
  return (
    <thead
      ref={ref}
      id={id}
      className={className}
      hidden={handle.grid.hideHeaders || handle.hidden}
      inert={handle.disabled}
      data-band
    >
      {levels.map((columns, depth) => (
        <tr key={depth}>
          {columns.map(column => header(column, depth))}
          {depth === 0 && <td className="e2r-filler" rowSpan={levels.length} />}
        </tr>
      ))}
    </thead>
  )
}
