import type { ReactNode } from 'react'
import { MaskMessage } from '../components/MaskView'
import type { ViewProps } from '../components/Render'
import type { LoadMask } from './LoadMask'

export function LoadMaskView({ handle }: ViewProps<LoadMask>): ReactNode {
  const root = handle.rootProps(handle.transparent ? 'e2r-mask e2r-transparent' : 'e2r-mask')
  return (
    <div {...root} style={{ ...root.style, width: 'auto' }}>
      <MaskMessage msg={handle.message} indicator={handle.indicator} />
    </div>
  )
}
