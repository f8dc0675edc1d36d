import { Fragment, isValidElement, type ReactNode, useMemo } from 'react'
import type { Options } from '../types'
import { Flow } from './Flow'
import { type MarkupNode, parseMarkup } from './nodes'
import { isReactContent } from './reactContent'

export { isReactContent }

/** Shows HTML, or the elements of a compiled template, with React Native's text, views and images. */
export function Html({ value }: { value: unknown }): ReactNode {
  const nodes = useMemo(() => nodesOfValue(value), [value])
  return <Flow nodes={nodes} />
}

function nodesOfValue(value: unknown): MarkupNode[] {
  if (isReactContent(value)) return nodesOfElements(value)
  const html = String(value ?? '')
  return /[<&]/.test(html) ? parseMarkup(html) : [html]
}

function nodesOfElements(content: unknown): MarkupNode[] {
  if (Array.isArray(content)) return content.flatMap(nodesOfElements)
  if (!isValidElement<Options>(content)) return content == null || typeof content === 'boolean' ? [] : [String(content)]
  const { type, props } = content
  if (type === Html) return nodesOfValue(props.value)
  if (type === Fragment) return nodesOfElements(props.children)
  if (typeof type !== 'string') return [content]
  return [{ name: type, attributes: props, style: props.style ?? {}, children: nodesOfElements(props.children) }]
}
