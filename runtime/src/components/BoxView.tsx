import type { ReactNode } from 'react'
import { Html } from '../template/Html'
import type { Box } from './Box'
import type { ViewProps } from './Render'

export function BoxView({ handle }: ViewProps<Box>): ReactNode {
  return (
    <div {...handle.rootProps()}>
      <Html value={handle.html} />
    </div>
  )
}
