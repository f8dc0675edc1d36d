import type { ReactNode } from 'react'
import type { ViewProps } from '../components/Render'
import { Control } from '../platform/Control'
import { Frame } from '../platform/Frame'
import type { Tool } from './Tool'

const SIGNS: Record<string, string> = {
  close: '×',
  plus: '+',
  minus: '−',
  refresh: '↻',
  help: '?',
  prev: '‹',
  next: '›',
}

export function ToolView({ handle }: ViewProps<Tool>): ReactNode {
  const name = handle.type ?? handle.iconCls?.split('-').at(-1) ?? ''
  return (
    <Frame handle={handle}>
      <Control
        label={name}
        sign={SIGNS[name]}
        disabled={Boolean(handle.disabled)}
        onTap={event => handle.onClick(event)}
      />
    </Frame>
  )
}
