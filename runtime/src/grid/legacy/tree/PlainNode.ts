import { builtin } from '../../../class/define'
import { PlainObservable } from '../../../class/Observable'
import type { Callback, Foreign, Options } from '../../../types'

let lastId = 0

/** The names under which a tree repeats its nodes' events, where they differ. */
const TREE_EVENTS: Options = {
  move: 'movenode',
  beforemove: 'beforemovenode',
  expand: 'expandnode',
  collapse: 'collapsenode',
  beforeexpand: 'beforeexpandnode',
  beforecollapse: 'beforecollapsenode',
}

/** Ext 3's node of a tree: no record, but attributes and children. */
export class PlainNode extends PlainObservable {
  static {
    builtin(this, 'Ext.data.Node', { values: { parentNode: null, ownerTree: null, isRoot: false } })
  }

  declare id: Foreign
  declare internalId: number
  declare attributes: Options
  declare leaf?: boolean
  declare isRoot: boolean
  declare parentNode: Foreign
  declare childNodes: Foreign[]
  /** Set on the root only. */
  declare ownerTree: Foreign

  construct(attributes: Options = {}): void {
    this.internalId = ++lastId
    this.id = attributes.id ??= `xnode-${lastId}`
    Object.assign(this, { attributes, leaf: attributes.leaf, childNodes: [], listeners: attributes.listeners })
    super.construct()
  }

  fireEvent(event: string, ...args: unknown[]): boolean {
    return (
      super.fireEvent(event, ...args) && (this.getOwnerTree()?.fireEvent(TREE_EVENTS[event] ?? event, ...args) ?? true)
    )
  }

  getOwnerTree(): Foreign {
    return this.parentNode ? this.parentNode.getOwnerTree() : this.ownerTree
  }

  get firstChild(): Foreign {
    return this.childNodes[0] ?? null
  }

  get lastChild(): Foreign {
    return this.childNodes.at(-1) ?? null
  }

  get previousSibling(): Foreign {
    return this.parentNode?.childNodes[this.parentNode.indexOf(this) - 1] ?? null
  }

  get nextSibling(): Foreign {
    return this.parentNode?.childNodes[this.parentNode.indexOf(this) + 1] ?? null
  }

  isLeaf(): boolean {
    return this.leaf === true
  }

  isFirst(): boolean {
    return !this.previousSibling
  }

  isLast(): boolean {
    return !this.nextSibling
  }

  hasChildNodes(): boolean {
    return !this.isLeaf() && this.childNodes.length > 0
  }

  isExpandable(): boolean {
    return Boolean(this.attributes.expandable) || this.hasChildNodes()
  }

  item(index: number): Foreign {
    return this.childNodes[index]
  }

  indexOf(child: Foreign): number {
    return this.childNodes.indexOf(child)
  }

  getDepth(): number {
    return this.parentNode ? this.parentNode.getDepth() + 1 : 0
  }

  getPath(attribute = 'id'): string {
    return `${this.parentNode?.getPath(attribute) ?? ''}${this.getOwnerTree()?.pathSeparator ?? '/'}${this.attributes[attribute]}`
  }

  setId(id: Foreign): void {
    this.id = this.attributes.id = id
  }

  isAncestor(node: Foreign): boolean {
    return this.parentNode === node || Boolean(this.parentNode?.isAncestor(node))
  }

  contains(node: Foreign): boolean {
    return node.isAncestor(this)
  }

  /** Makes a node of what is given as a child. */
  toNode(given: Foreign): Foreign {
    return given
  }

  /** Called after the list of children has changed. */
  onChildrenChange(): void {}

  appendChild(given: Foreign, ...more: Foreign[]): Foreign {
    if (!Array.isArray(given) && !more.length) return this.insertBefore(given, null)
    for (const each of [given, more].flat()) this.appendChild(each)
  }

  insertBefore(given: Foreign, next: Foreign): Foreign {
    const node = this.toNode(given)
    const [tree, old] = [this.getOwnerTree(), node.parentNode]
    const index = (): number => (next ? this.indexOf(next) : this.childNodes.length)
    if (
      node === next ||
      !this.fireEvent(next ? 'beforeinsert' : 'beforeappend', tree, this, node, ...(next ? [next] : []))
    )
      return false
    if (old && !node.fireEvent('beforemove', node.getOwnerTree(), node, old, this, index())) return false
    old?.removeChild(node)
    const place = index()
    this.childNodes.splice(place, 0, node)
    node.parentNode = this
    this.onChildrenChange()
    this.fireEvent(next ? 'insert' : 'append', tree, this, node, next ?? place)
    if (old) node.fireEvent('move', tree, node, old, this, place)
    return node
  }

  removeChild(node: Foreign, _destroy?: boolean): Foreign {
    const tree = this.getOwnerTree()
    if (!this.childNodes.includes(node) || !this.fireEvent('beforeremove', tree, this, node)) return false
    this.childNodes.splice(this.indexOf(node), 1)
    node.parentNode = null
    this.onChildrenChange()
    this.fireEvent('remove', tree, this, node)
    return node
  }

  replaceChild(node: Foreign, old: Foreign): Foreign {
    this.insertBefore(node, old)
    return this.removeChild(old)
  }

  remove(): this {
    this.parentNode?.removeChild(this)
    return this
  }

  removeAll(): this {
    for (const child of [...this.childNodes]) this.removeChild(child)
    return this
  }

  bubble(visit: Callback, scope?: Foreign, args?: unknown[]): void {
    if (visit.apply(scope ?? this, args ?? [this]) !== false) this.parentNode?.bubble(visit, scope, args)
  }

  cascade(visit: Callback, scope?: Foreign, args?: unknown[]): void {
    if (visit.apply(scope ?? this, args ?? [this]) === false) return
    for (const child of [...this.childNodes]) child.cascade(visit, scope, args)
  }

  eachChild(visit: Callback, scope?: Foreign, args?: unknown[]): void {
    ;[...this.childNodes].some(child => visit.apply(scope ?? child, args ?? [child]) === false)
  }

  findChild(attribute: string, value: Foreign, deep?: boolean): Foreign {
    return this.findChildBy(node => node.attributes[attribute] == value, null, deep)
  }

  findChildBy(test: Callback, scope?: Foreign, deep?: boolean): Foreign {
    for (const child of this.childNodes) {
      const found = test.call(scope ?? child, child) === true ? child : deep && child.findChildBy(test, scope, deep)
      if (found) return found
    }
    return null
  }

  sort(compare: Callback, scope?: Foreign): void {
    this.childNodes.sort(compare.bind(scope))
    this.onChildrenChange()
  }

  destroy(): void {
    this.remove()
    super.destroy()
  }
}
