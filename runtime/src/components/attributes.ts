import { isPlainObject } from '../class/plain'
import type { Foreign, Options } from '../types'
import type { Box } from './Box'

/** The keys of `autoEl` that describe the element or its content, rather than name an attribute. */
const STRUCTURAL = new Set(['tag', 'html', 'cn', 'children', 'cls', 'style', 'id'])

/** Sets the attributes that the application names. They bypass React, which would want its own spellings. */
export function applyAttributes(component: Box, node: HTMLElement): void {
  const { autoEl, ariaRole, ariaLabel, ariaLabelledBy, ariaAttributes } = component
  const attributes: Options = {
    role: ariaRole,
    'aria-label': ariaLabel,
    'aria-labelledby': ariaLabelledBy,
    ...(isPlainObject(autoEl) && autoEl),
    ...ariaAttributes,
  }
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null || value === undefined || STRUCTURAL.has(name)) continue
    node.setAttribute(name === 'htmlFor' ? 'for' : name, value)
  }
}

/** The attributes from which the quick tip shows a `tooltip`, which is text or a config. */
export function tipAttributes(tooltip: Foreign, type?: string): Record<string, string> | undefined {
  const text = typeof tooltip === 'string' ? tooltip : (tooltip?.text ?? tooltip?.html)
  if (!text || typeof text !== 'string' || tooltip.isComponent) return undefined
  return type === 'title' ? { title: text } : { 'data-qtip': text, 'data-qtitle': tooltip.title }
}
