// Turns what a JSX template returned back into HTML, for code that asks such a template for a string.
import { isValidElement } from 'react'
import { hyphenate } from '../dom/styles'
import type { Options } from '../types'
import { Html, isReactContent } from './Html'

const voidTags = new Set(['area', 'br', 'col', 'hr', 'img', 'input', 'source', 'wbr'])
const attributeNames: Record<string, string> = { className: 'class', htmlFor: 'for' }
const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\u00a0': '&nbsp;' }

const encode = (text: unknown): string => String(text).replace(/[&<>"\u00a0]/g, character => entities[character])

/** The HTML for a tree of DOM elements, fragments and `Html`. A string is taken to be HTML already. */
export function toMarkup(content: unknown): string {
  return isReactContent(content) ? serialize(content) : String(content ?? '')
}

function serialize(node: unknown): string {
  if (Array.isArray(node)) return node.map(serialize).join('')
  if (!isValidElement<Options>(node)) return node == null || typeof node === 'boolean' ? '' : encode(node)
  const { children, ...props } = node.props
  if (node.type === Html) return toMarkup(props.value)
  if (typeof node.type !== 'string') return serialize(children)
  const opening = `<${node.type}${Object.entries(props).map(attribute).join('')}>`
  return voidTags.has(node.type) ? opening : `${opening}${serialize(children)}</${node.type}>`
}

function attribute([name, value]: [string, unknown]): string {
  if (value == null || typeof value === 'function') return ''
  const text = name === 'style' ? Object.entries(value).map(declaration).join(';') : value
  return ` ${attributeNames[name] ?? name.toLowerCase()}="${encode(text)}"`
}

function declaration([property, value]: [string, unknown]): string {
  return `${hyphenate(property)}:${value}`
}
