import type { ReactNode } from 'react'
import { Frame } from '../platform/Frame'
import type { Container } from './Container'
import { ContainerBody, Docked } from './ContainerBody'
import type { ViewProps } from './Render'

export function ContainerView({ handle }: ViewProps<Container>): ReactNode {
  return (
    <Frame handle={handle}>
      <Docked handle={handle}>
        <ContainerBody handle={handle} />
      </Docked>
    </Frame>
  )
}
