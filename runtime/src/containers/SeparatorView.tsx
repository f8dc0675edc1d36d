import { Divider } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import { Box } from '../components/Box'
import type { ViewProps } from '../components/Render'

export function SeparatorView({ handle }: ViewProps<Box>): ReactNode {
  return (
    <div {...handle.rootProps('e2r-toolbar-separator')} role="separator">
      <Divider />
    </div>
  )
}
