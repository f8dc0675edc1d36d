// Element specs, such as `{ tag: 'a', cls: 'link', html: 'Home' }`, as HTML and as nodes.
import type { Foreign, Options } from '../types'
import { hyphenate } from './styles'

export type Position = 'beforebegin' | 'afterbegin' | 'beforeend' | 'afterend'

const VOID_TAG = /^(?:area|br|col|frame|hr|img|input|link|meta|param|range|spacer|wbr)$/i
const NOT_ATTRIBUTES = new Set(['tag', 'children', 'cn', 'html', 'tpl', 'tplData'])
const ATTRIBUTE_NAMES: Options = { cls: 'class', htmlFor: 'for' }

export function generateStyles(styles: Options): string {
  return Object.entries(styles)
    .map(([name, value]) => `${hyphenate(name)}:${value};`)
    .join('')
}

export function markup(spec: Foreign): string {
  if (Array.isArray(spec)) return spec.map(markup).join('')
  if (typeof spec !== 'object' || !spec) return String(spec ?? '')
  const tag = spec.tag || 'div'
  const attributes = Object.entries<Foreign>(spec)
    .filter(([name, value]) => !NOT_ATTRIBUTES.has(name) && value !== undefined && typeof value !== 'function')
    .map(([name, value]) => {
      const text = value && typeof value === 'object' ? generateStyles(value) : String(value ?? '')
      return ` ${ATTRIBUTE_NAMES[name] ?? name}="${text.replaceAll('"', '&quot;')}"`
    })
    .join('')
  if (VOID_TAG.test(tag)) return `<${tag}${attributes}/>`
  const content = (spec.tpl?.apply(spec.tplData) ?? '') + (spec.html || '') + markup(spec.children ?? spec.cn)
  return `<${tag}${attributes}>${content}</${tag}>`
}

/** Inserts a spec or HTML, and gives the node that ends up at the named edge. */
export function insertMarkup(position: Position, node: Element, spec: Foreign): Foreign {
  if (spec?.nodeType) node.insertAdjacentElement(position, spec)
  else node.insertAdjacentHTML(position, markup(spec))
  const edges = {
    beforebegin: 'previousSibling',
    afterbegin: 'firstChild',
    beforeend: 'lastChild',
    afterend: 'nextSibling',
  } as const
  return node[edges[position]]
}

export function createDom(spec: Foreign): Foreign {
  const template = document.createElement('template')
  template.innerHTML = markup(spec)
  return document.adoptNode(Array.isArray(spec) ? template.content : template.content.firstChild!)
}

/** Builds a node from the modern toolkit's kind of spec, which also knows `className`, `classList` and `text`. */
export function createElement(spec: Foreign): Node {
  if (typeof spec === 'string') return document.createTextNode(spec)
  const { className, classList = [], cls, text, children = [], ...rest } = spec
  const node = createDom({ ...rest, cls: [className, cls, ...classList].filter(Boolean).join(' ') || undefined })
  node.append(...(text ? [text] : []), ...children.map(createElement))
  return node
}
