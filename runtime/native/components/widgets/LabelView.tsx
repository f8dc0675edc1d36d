import type { ReactNode } from 'react'
import { Frame } from '../../platform/Frame'
import { Words } from '../../platform/Typeface'
import type { ViewProps } from '../Render'
import type { Label } from './Label'

export function LabelView({ handle }: ViewProps<Label>): ReactNode {
  return <Frame handle={handle}>{handle.text ? <Words>{handle.text}</Words> : handle.renderContent()}</Frame>
}
