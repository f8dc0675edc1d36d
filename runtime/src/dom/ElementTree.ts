import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import { flush } from '../components/rendering'
import { uniqueId } from '../lang/core'
import type { Callback, Foreign, Options } from '../types'
import { createDom, insertMarkup, markup, type Position } from './markup'
import { closest, matches, selectNodes, toNode } from './nodes'
import { applyStyles } from './styles'

/** The part of an element that finds, adds and moves nodes, and reads and writes their content. */
export abstract class ElementTree extends Observable {
  static {
    builtin(this as Foreign, 'Ext.dom.ElementTree')
  }

  declare dom: Foreign
  declare id: string

  /** The element for a node, or with `asNode` the node itself. */
  abstract adopt(node: Foreign, asNode?: boolean): Foreign

  getId(): string {
    return (this.id = uniqueId(this.dom))
  }

  setId(id: string): this {
    this.id = this.dom.id = id
    return this
  }

  is(selector?: string): boolean {
    return matches(this.dom, selector)
  }

  contains(other: Foreign): boolean {
    return this.dom.contains(toNode(other))
  }

  isAncestor(other: Foreign): boolean {
    return this.dom !== toNode(other) && this.contains(other)
  }

  query(selector: string, asNodes: boolean = true): Foreign[] {
    return selectNodes(selector, this.dom).map(node => this.adopt(node, asNodes))
  }

  down(selector: string, asNode?: boolean): Foreign {
    return this.adopt(selectNodes(selector, this.dom)[0], asNode)
  }

  selectNode(selector: string, asNode: boolean = true): Foreign {
    return this.down(selector, asNode)
  }

  child(selector: string, asNode?: boolean): Foreign {
    return this.adopt(selectNodes(`> ${selector}`, contentOf(this.dom))[0], asNode)
  }

  getById(id: string, asNode?: boolean): Foreign {
    return this.adopt(toNode(id), asNode)
  }

  up(selector: string, limit?: Foreign, asNode?: boolean): Foreign {
    return this.findParentNode(selector, limit, !asNode)
  }

  findParent(selector: string, limit?: Foreign, asElement?: boolean): Foreign {
    return this.adopt(closest(this.dom, selector, limit), !asElement)
  }

  findParentNode(selector: string, limit?: Foreign, asElement?: boolean): Foreign {
    return this.adopt(closest(this.dom.parentNode, selector, limit), !asElement)
  }

  parent(selector?: string, asNode?: boolean): Foreign {
    return this.adopt(walk(parentOf(this.dom), 'parentNode', selector), asNode)
  }

  getParent(): Foreign {
    return this.parent()
  }

  first(selector?: string, asNode?: boolean): Foreign {
    return this.adopt(walk(contentOf(this.dom).firstChild, 'nextSibling', selector), asNode)
  }

  getFirstChild(): Foreign {
    return this.first()
  }

  last(selector?: string, asNode?: boolean): Foreign {
    return this.adopt(walk(contentOf(this.dom).lastChild, 'previousSibling', selector), asNode)
  }

  next(selector?: string, asNode?: boolean): Foreign {
    return this.adopt(walk(this.dom.nextSibling, 'nextSibling', selector), asNode)
  }

  prev(selector?: string, asNode?: boolean): Foreign {
    return this.adopt(walk(this.dom.previousSibling, 'previousSibling', selector), asNode)
  }

  indexOf(child: Foreign): number {
    return [...this.dom.childNodes].indexOf(toNode(child))
  }

  appendChild(child: Foreign, asNode?: boolean): Foreign {
    if (Array.isArray(child)) return child.map(each => this.appendChild(each, asNode))
    return this.adopt(this.dom.appendChild(nodeFrom(child)), asNode)
  }

  append(child: Foreign, asNode?: boolean): Foreign {
    return this.appendChild(child, asNode)
  }

  createChild(spec: Foreign = {}, before?: Foreign, asNode?: boolean): Foreign {
    const node = before ? insertMarkup('beforebegin', toNode(before), spec) : insertMarkup('beforeend', this.dom, spec)
    return this.adopt(node, asNode)
  }

  insertFirst(child: Foreign = {}, asNode?: boolean): Foreign {
    return this.adopt(this.dom.insertBefore(nodeFrom(child), this.dom.firstChild), asNode)
  }

  insertSibling(sibling: Foreign = {}, where?: string, asNode?: boolean): Foreign {
    const nodes = [sibling].flat().map(nodeFrom)
    this.dom[where?.toLowerCase() === 'after' ? 'after' : 'before'](...nodes)
    return this.adopt(nodes.at(-1), asNode)
  }

  insertHtml(where: string, html: string, asElement?: boolean): Foreign {
    return this.adopt(insertMarkup(where.toLowerCase() as Position, this.dom, html), !asElement)
  }

  appendTo(parent: Foreign): this {
    toNode(parent).append(this.dom)
    return this
  }

  insertBefore(sibling: Foreign): this {
    toNode(sibling).before(this.dom)
    return this
  }

  insertAfter(sibling: Foreign): this {
    toNode(sibling).after(this.dom)
    return this
  }

  /** Takes the place of `other`. */
  replace(other: Foreign): this {
    toNode(other).replaceWith(this.dom)
    return this
  }

  replaceWith(other: Foreign): this {
    const node = nodeFrom(other)
    this.dom.replaceWith(node)
    return Object.assign(this, { dom: node, id: node.id })
  }

  removeChild(child: Foreign): this {
    this.dom.removeChild(toNode(child))
    return this
  }

  wrap(spec: Foreign = {}, asNode?: boolean, selector?: string): Foreign {
    const wrapper = createDom(spec ?? {})
    this.dom.before(wrapper)
    ;(selector ? wrapper.querySelector(selector) : wrapper).append(this.dom)
    return this.adopt(wrapper, asNode)
  }

  /** Puts the element in its parent's place. */
  unwrap(): this {
    this.dom.parentNode.replaceWith(this.dom)
    return this
  }

  clone(deep?: boolean, asNode?: boolean): Foreign {
    const copy = this.dom.cloneNode(deep)
    copy.removeAttribute('id')
    return this.adopt(copy, asNode)
  }

  getHtml(): string {
    return contentOf(this.dom).innerHTML
  }

  setHtml(html?: Foreign): this {
    this.dom.innerHTML = markup(html)
    return this
  }

  update(html?: Foreign, runScripts?: boolean, callback?: Callback, scope?: Foreign): this {
    // Unlike innerHTML, a contextual fragment runs the scripts in it.
    if (runScripts === true) this.dom.replaceChildren(document.createRange().createContextualFragment(html ?? ''))
    else this.setHtml(html)
    callback?.call(scope ?? this)
    return this
  }

  setText(text: string): void {
    this.dom.textContent = text
  }

  /** Joins the children that are adjacent texts, and removes those that are blank. */
  clean(): this {
    const content = contentOf(this.dom)
    content.normalize()
    for (const node of [...content.childNodes]) if (node.nodeType === 3 && !node.data.trim()) node.remove()
    return this
  }

  empty(): void {
    this.dom.replaceChildren()
  }

  getValue(asNumber?: boolean): Foreign {
    flush()
    return asNumber ? parseInt(this.dom.value) : this.dom.value
  }

  getAttribute(name: string, namespace?: string): Foreign {
    if (namespace) return this.dom.getAttribute(`${namespace}:${name}`)
    return this.dom.getAttribute(name) || this.dom[name] || null
  }

  getAttributeNS(namespace: string, name: string): Foreign {
    return this.getAttribute(name, namespace)
  }

  getAttributes(): Options {
    return Object.fromEntries(Array.from<Attr, string[]>(this.dom.attributes, ({ name, value }) => [name, value]))
  }

  /** Sets attributes, or with `asAttributes` false, the node's properties. */
  set(attributes: Options, asAttributes: boolean = true): this {
    for (const [name, value] of Object.entries(attributes ?? {})) {
      if (name === 'style') applyStyles(this.dom, value)
      else if (name === 'cls') this.dom.className = value
      else if (!asAttributes) this.dom[name] = value
      else if (value === undefined) this.dom.removeAttribute(name)
      else this.dom.setAttribute(name, value)
    }
    return this
  }

  focus(delay?: number): this {
    if (delay) setTimeout(() => this.dom?.focus(), delay)
    else this.dom.focus()
    return this
  }

  blur(): this {
    this.dom.blur()
    return this
  }

  isInputField(): boolean {
    return this.dom.isContentEditable || this.dom.matches('textarea, input:not([type=button])')
  }

  isFocusable(): boolean {
    return this.dom.matches(':is(a[href], button, input, select, textarea, iframe, [tabindex]):not(:disabled)')
  }
}

/** React needs an element around a string of HTML. It has no box, and Ext code does not expect it. */
const isHtmlWrapper = (node: Foreign): boolean => node?.tagName === 'SPAN' && node.style.display === 'contents'

function contentOf(node: Foreign): Foreign {
  flush()
  return node.childNodes.length === 1 && isHtmlWrapper(node.firstChild) ? node.firstChild : node
}

function parentOf({ parentNode }: Foreign): Foreign {
  return isHtmlWrapper(parentNode) ? parentNode.parentNode : parentNode
}

function walk(start: Foreign, step: string, selector?: string): Node | null {
  let node = start
  while (node && !matches(node, selector)) node = node[step]
  return node
}

/** The node for an id, an element, or a spec. */
function nodeFrom(given: Foreign): Foreign {
  return toNode(given) ?? createDom(given)
}
