import type { CSSProperties } from 'react'
import type { Side } from '../components/configs'
import { isLeading, OPPOSITES } from '../components/sides'

export interface Dock<Key> {
  key: Key
  side: Side
  /** The size of its row or column. */
  track?: string
}

export interface DockGrid<Key> {
  frame: CSSProperties | undefined
  center: CSSProperties | undefined
  areas: Map<Key, string>
}

/**
 * Places boxes along the edges of a frame, each within what the earlier ones have left. A grid does this with no
 * nesting, so React keeps the DOM when a box comes or goes. With no box at a side, the frame's own column will do.
 */
export function dockGrid<Key>(docks: Dock<Key>[], centerTrack?: string): DockGrid<Key> {
  const areas = new Map<Key, string>()
  const tracks = (side: Side): string[] => docks.filter(dock => dock.side === side).map(dock => dock.track ?? 'auto')
  if (!centerTrack && !tracks('left').length && !tracks('right').length) {
    return { frame: undefined, center: undefined, areas }
  }
  const middle = centerTrack ?? 'minmax(0, 1fr)'
  const rows = [...tracks('top'), middle, ...tracks('bottom').reverse()]
  const columns = [...tracks('left'), middle, ...tracks('right').reverse()]
  const free = { top: 1, left: 1, bottom: rows.length + 1, right: columns.length + 1 }
  const areaOf = ({ top, left, bottom, right }: typeof free): string => `${top} / ${left} / ${bottom} / ${right}`
  for (const { key, side } of docks) {
    const line = free[side] + (isLeading(side) ? 1 : -1)
    areas.set(key, areaOf({ ...free, [OPPOSITES[side]]: line }))
    free[side] = line
  }
  return {
    frame: { display: 'grid', gridTemplateRows: rows.join(' '), gridTemplateColumns: columns.join(' ') },
    center: { gridArea: areaOf(free) },
    areas,
  }
}
