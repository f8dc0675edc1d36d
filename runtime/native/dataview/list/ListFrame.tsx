import type { ReactNode } from 'react'
import { Docked } from '../../components/ContainerBody'
import { Render, renderAll, type ViewProps } from '../../components/Render'
import { Frame } from '../../platform/Frame'
import type { Options } from '../../types'
import type { ItemList } from './ItemList'

const isAtEnd = (item: Options): boolean => ['bottom', 'end'].includes(item.scrollDock)

export function ListFrame({ handle }: ViewProps<ItemList>): ReactNode {
  const inner = handle.getInnerItems()
  return (
    <Frame handle={handle}>
      <Docked handle={handle}>
        {renderAll(inner.filter(item => !isAtEnd(item)))}
        <Render handle={handle.$records} />
        {renderAll(inner.filter(isAtEnd))}
      </Docked>
    </Frame>
  )
}
