import type { ReactNode } from 'react'
import { getCmp } from '../registry'
import type { ViewProps } from '../Render'
import type { Label } from './Label'

export function LabelView({ handle }: ViewProps<Label>): ReactNode {
  const { forId, text } = handle
  return (
    <label {...handle.rootProps()} onClick={() => forId && getCmp(forId)?.focus()} htmlFor={forId ?? undefined}>
      {text || handle.renderContent()}
    </label>
  )
}
