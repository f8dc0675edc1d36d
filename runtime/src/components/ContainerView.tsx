import '../layout/layouts.css'
import { createElement, type ReactNode } from 'react'
import { tagOf } from './BoxView'
import type { Container } from './Container'
import { ContainerBody, Contents, Docked } from './ContainerBody'
import { classes, mergeStyles } from './css'
import type { ViewProps } from './Render'

export function ContainerView({ handle }: ViewProps<Container>): ReactNode {
  return handle.$hasBody ? <FramedView handle={handle} /> : <PlainView handle={handle} />
}

function PlainView({ handle }: ViewProps<Container>): ReactNode {
  const body = handle.bodyProps()
  const root = handle.rootProps(classes('e2r-container', body.className))
  const props = { ...root, style: mergeStyles(body.style, root.style), tabIndex: handle.tabIndex ?? undefined }
  return createElement(tagOf(handle), props, <Contents handle={handle} />)
}

/** A container that may have docked children needs an element for the others. */
function FramedView({ handle }: ViewProps<Container>): ReactNode {
  const grid = handle.dockGrid()
  const root = handle.rootProps('e2r-container e2r-frame')
  return (
    <div {...root} style={mergeStyles(grid.frame, root.style)}>
      <Docked handle={handle}>
        <ContainerBody handle={handle} className="x-inner" style={grid.center} />
      </Docked>
    </div>
  )
}
