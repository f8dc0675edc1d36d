import type { ReactNode } from 'react'
import { Icon } from '../components/Icon'
import type { ViewProps } from '../components/Render'
import { Frame } from '../platform/Frame'
import { row } from '../platform/theme'
import { Typeface } from '../platform/Typeface'
import { Html } from '../template/Html'
import type { Title } from './Title'

export function TitleView({ handle }: ViewProps<Title>): ReactNode {
  const justifyContent =
    handle.textAlign === 'center' ? 'center' : handle.textAlign === 'right' ? 'flex-end' : undefined
  return (
    <Frame handle={handle} pointerEvents="none" style={[row, { gap: 6, paddingHorizontal: 4, justifyContent }]}>
      <Icon handle={handle} isAlone={false} />
      <Heading text={handle.text} />
    </Frame>
  )
}

export function Heading({ text }: { text: unknown }): ReactNode {
  return (
    <Typeface style={{ fontSize: 17, fontWeight: '600' }}>
      <Html value={text} />
    </Typeface>
  )
}
