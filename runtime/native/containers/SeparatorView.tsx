import type { ReactNode } from 'react'
import type { Box } from '../components/Box'
import type { ViewProps } from '../components/Render'
import { Frame } from '../platform/Frame'
import { colors } from '../platform/theme'

export function SeparatorView({ handle }: ViewProps<Box>): ReactNode {
  return (
    <Frame
      handle={handle}
      style={{ minWidth: 1, minHeight: 1, margin: 6, alignSelf: 'stretch', backgroundColor: colors.line }}
    />
  )
}
