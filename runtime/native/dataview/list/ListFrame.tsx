import type { ReactNode } from 'react'
import { Docked } from '../../components/ContainerBody'
import { Render, renderAll, type ViewProps } from '../../components/Render'
import { Frame } from '../../platform/Frame'
import type { ItemList } from './ItemList'

export function ListFrame({ handle }: ViewProps<ItemList>): ReactNode {
  const [before, after] = handle.itemsAroundRecords()
  return (
    <Frame handle={handle}>
      <Docked handle={handle}>
        {renderAll(before)}
        <Render handle={handle.$records} />
        {renderAll(after)}
      </Docked>
    </Frame>
  )
}
