import type { ReactNode } from 'react'
import { Frame } from '../platform/Frame'
import { colors } from '../platform/theme'
import { Words } from '../platform/Typeface'
import type { Placeholder } from './Placeholder'
import type { ViewProps } from './Render'

export function PlaceholderView({ handle }: ViewProps<Placeholder>): ReactNode {
  return (
    <Frame handle={handle} style={{ padding: 8, borderWidth: 1, borderStyle: 'dashed', borderColor: colors.danger }}>
      <Words style={{ color: colors.danger, fontSize: 13 }}>{`${handle.gapName} was not converted`}</Words>
    </Frame>
  )
}

export function FailureView({ message }: { message: string }): ReactNode {
  return (
    <Words role="alert" style={{ color: colors.danger }}>
      {message}
    </Words>
  )
}
