import type { ReactNode } from 'react'
import { Docked } from '../../components/ContainerBody'
import { classes, mergeStyles } from '../../components/css'
import { Render, renderAll, type ViewProps } from '../../components/Render'
import type { ItemList } from './ItemList'

export function ListFrame({ handle }: ViewProps<ItemList>): ReactNode {
  const grid = handle.dockGrid()
  const root = handle.rootProps(classes('e2r-container e2r-frame', handle.isList ? 'x-list' : 'x-dataview'))
  const [before, after] = handle.itemsAroundRecords()
  return (
    <div {...root} style={mergeStyles(grid.frame, root.style)}>
      <Docked handle={handle}>
        <div className="e2r-list-frame" data-body-of={handle.$key} style={grid.center}>
          {renderAll(before)}
          <Render handle={handle.$records} />
          {renderAll(after)}
        </div>
      </Docked>
    </div>
  )
}
