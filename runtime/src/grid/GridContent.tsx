import type { ReactNode } from 'react'
import { Render, type ViewProps } from '../components/Render'
import type { GridPanel } from './GridPanel'

export function GridContent({ handle }: ViewProps<GridPanel>): ReactNode {
  return <Render handle={handle.$records} />
}
