import type { ReactNode } from 'react'
import { ContainerBody, Docked } from '../components/ContainerBody'
import type { ViewProps } from '../components/Render'
import { Frame } from '../platform/Frame'
import { Scrolling } from '../platform/Scrolling'
import { viewStyle } from '../platform/styles'
import { colors } from '../platform/theme'
import type { Panel } from './Panel'

export function PanelView({ handle }: ViewProps<Panel>): ReactNode {
  const { $content: Content } = handle
  const { style } = handle.bodyProps()
  return (
    <Frame
      handle={handle}
      style={[
        { backgroundColor: colors.paper },
        Boolean(handle.border || handle.isLifted()) && { borderWidth: 1, borderColor: colors.line },
        Boolean(handle.centered) && { borderRadius: 8, overflow: 'hidden' },
      ]}
    >
      <Docked handle={handle}>
        {Content ? (
          <Scrolling overflow={style} style={viewStyle(style)}>
            <Content handle={handle} />
          </Scrolling>
        ) : (
          <ContainerBody handle={handle} />
        )}
      </Docked>
    </Frame>
  )
}
