import type { ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import { duringRender } from '../../components/rendering'
import { Html } from '../../template/Html'
import { LabelFrame } from '../field/LabelFrame'
import type { DisplayField } from './DisplayField'

export function DisplayView({ handle }: ViewProps<DisplayField>): ReactNode {
  return (
    <LabelFrame handle={handle}>
      <Html value={duringRender(() => handle.shownContent())} />
    </LabelFrame>
  )
}
