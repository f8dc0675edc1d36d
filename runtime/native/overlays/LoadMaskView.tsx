import type { ReactNode } from 'react'
import { Cover } from '../components/MaskView'
import type { ViewProps } from '../components/Render'
import type { LoadMask } from './LoadMask'

export function LoadMaskView({ handle }: ViewProps<LoadMask>): ReactNode {
  return !handle.hidden && <Cover msg={handle.message} indicator={handle.indicator} transparent={handle.transparent} />
}
