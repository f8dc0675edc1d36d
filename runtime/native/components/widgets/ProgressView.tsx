import type { ReactNode } from 'react'
import { View } from 'react-native'
import { Frame } from '../../platform/Frame'
import { center, colors, cover } from '../../platform/theme'
import { Html } from '../../template/Html'
import type { ViewProps } from '../Render'
import type { Progress } from './Progress'

export function ProgressView({ handle }: ViewProps<Progress>): ReactNode {
  const percent = Math.round(Math.min(Number(handle.value) || 0, 1) * 100)
  return (
    <Frame
      handle={handle}
      role="progressbar"
      aria-valuenow={percent}
      style={[center, { minHeight: 8, backgroundColor: colors.bar }]}
    >
      <View style={[cover, { right: `${100 - percent}%`, backgroundColor: colors.selected }]} />
      <Html value={handle.text} />
    </Frame>
  )
}
