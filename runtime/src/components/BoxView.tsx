import './components.css'
import { createElement, type ReactNode } from 'react'
import { Html } from '../template/Html'
import type { Box } from './Box'
import { markupOf } from './layers/Filled'
import type { ViewProps } from './Render'

const VOID_TAGS = new Set(['img', 'input', 'hr', 'br', 'iframe', 'textarea', 'embed'])

export function BoxView({ handle }: ViewProps<Box>): ReactNode {
  const { autoEl } = handle
  const tag = tagOf(handle)
  const props = { ...handle.rootProps(), tabIndex: handle.tabIndex ?? (handle.focusable ? 0 : undefined) }
  if (VOID_TAGS.has(tag)) return createElement(tag, props)
  const own = markupOf(autoEl?.html ?? autoEl?.cn ?? autoEl?.children)
  return createElement(tag, props, !handle.html && own && <Html value={own} />, handle.renderContent())
}

export function tagOf({ autoEl }: Box): string {
  return ((typeof autoEl === 'string' ? autoEl : autoEl?.tag) ?? 'div').toLowerCase()
}
