import type { ReactNode } from 'react'
import { Frame } from '../platform/Frame'
import { Scrolling } from '../platform/Scrolling'
import type { Box } from './Box'
import type { ViewProps } from './Render'

export function BoxView({ handle }: ViewProps<Box>): ReactNode {
  const content = handle.renderContent()
  return (
    <Frame handle={handle}>
      {handle.scrollable ? <Scrolling overflow={handle.scrollStyle()}>{content}</Scrolling> : content}
    </Frame>
  )
}
