// What shows in place of a component that was not converted, or whose view has failed.
import type { ReactNode } from 'react'
import type { Placeholder } from './Placeholder'
import type { ViewProps } from './Render'

export function PlaceholderView({ handle }: ViewProps<Placeholder>): ReactNode {
  return (
    <div {...handle.rootProps('e2r-gap')} role="note" data-gap={handle.gapName}>
      {`${handle.gapName} was not converted`}
    </div>
  )
}

export function FailureView({ message }: { message: string }): ReactNode {
  return (
    <div className="e2r-gap" role="alert">
      {message}
    </div>
  )
}
