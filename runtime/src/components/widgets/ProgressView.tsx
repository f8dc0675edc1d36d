import { ProgressBar } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import { Html } from '../../template/Html'
import type { ViewProps } from '../Render'
import type { Progress } from './Progress'

export function ProgressView({ handle }: ViewProps<Progress>): ReactNode {
  return (
    <div {...handle.rootProps('e2r-progress')}>
      <ProgressBar value={Number(handle.value) || 0} intent="primary" stripes={false} className="x-progress-bar" />
      <div className="x-progress-text">
        <Html value={handle.text} />
      </div>
    </div>
  )
}
