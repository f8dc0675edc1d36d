import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isLegacy, isModern } from '../../edition'
import type { Callback, Foreign, Options } from '../../types'
import { ancestorsOf, ComponentQuery } from '../query/ComponentQuery'
import { componentAt } from '../registry'
import { Drawn } from './Drawn'

const config = { itemId: null as string | null }

export interface Related extends Configured<typeof config> {}

/** The part of a component that knows its identity and its place in the tree. */
export abstract class Related extends Drawn {
  static {
    builtin(this as Foreign, 'Ext.mixin.Queryable', { config, values: { ref: null, ownerCmp: null } })
  }

  /** The container that is creating this component, until it has been added, or the one that is destroying it. */
  declare $initParent?: Foreign
  /** The owner of a component that is nobody's item, such as a button's menu. */
  declare ownerCmp?: Foreign
  declare floatParent?: Foreign
  declare parent?: Foreign
  declare xtype: string
  declare xtypes: string[]
  declare xtypesChain: string[]
  declare xtypesMap: Record<string, boolean>
  /** Ext 3's path to the property that will hold this component, such as `../saveButton`. */
  declare ref: string | null
  declare refOwner?: Options
  declare refName?: string

  getId(): string {
    return this.id
  }

  getItemId(): string {
    return this.itemId || this.id
  }

  getXType(): string {
    return this.xtypesChain.includes(this.xtype) ? this.xtype : this.self.xtype
  }

  getXTypes(): string {
    return this.xtypesChain.join('/')
  }

  isXType(xtype: Foreign, shallow?: boolean): boolean {
    if (typeof xtype === 'function') return shallow ? this.self === xtype : this instanceof xtype
    const name = xtype?.isComponent ? xtype.getXType() : xtype
    return shallow ? this.xtypes.includes(name) : this.xtypesMap[name] === true
  }

  is(selector: string | Callback): boolean {
    return typeof selector === 'function' ? selector(this) : ComponentQuery.is(this, selector)
  }

  getRefOwner(): Foreign {
    return this.ownerCt ?? this.$initParent ?? this.ownerCmp ?? this.floatParent
  }

  getBubbleTarget(): Foreign {
    return this.getRefOwner()
  }

  getParent(): Foreign {
    return this.ownerCt
  }

  hasParent(): boolean {
    return Boolean(this.ownerCt)
  }

  /** The nearest owner that matches. `limit` is a number of steps, or the owner or selector to stop at. */
  up(selector?: Foreign, limit?: Foreign): Foreign {
    for (const [steps, owner] of ancestorsOf(this).entries()) {
      if (!selector || (selector.isComponent ? owner === selector : ComponentQuery.is(owner, selector))) return owner
      if (limit === steps + 1 || limit === owner || (typeof limit === 'string' && owner.is(limit))) break
    }
    return undefined
  }

  getRefItems(_deep?: boolean): Foreign[] {
    return []
  }

  query(selector?: string): Foreign[] {
    return ComponentQuery.query(selector, this)
  }

  queryBy(fn: Callback, scope?: unknown): Foreign[] {
    return this.getRefItems(true).filter(item => fn.call(scope ?? item, item) !== false)
  }

  queryById(id: string): Foreign {
    return this.getRefItems(true).find(item => item.getItemId() === id) ?? null
  }

  down(selector?: Foreign): Foreign {
    return (selector?.isComponent ? this.queryById(selector.getItemId()) : this.query(selector)[0]) ?? null
  }

  child(selector?: Foreign): Foreign {
    const children = this.getRefItems()
    if (selector?.isComponent) return children.includes(selector) ? selector : null
    return ComponentQuery.query(selector, children)[0] ?? null
  }

  findParentBy(fn: Callback): Foreign {
    return ancestorsOf(this).find(owner => fn(owner, this)) ?? null
  }

  findParentByType(xtype: Foreign, shallow?: boolean): Foreign {
    return this.findParentBy(owner => owner.isXType?.(xtype, shallow)) ?? (isLegacy ? null : undefined)
  }

  isDescendantOf(ancestor: Foreign): boolean {
    return ancestorsOf(this).includes(ancestor)
  }

  isAncestor(component: Foreign): boolean {
    return Boolean(component) && ancestorsOf(component).includes(this)
  }

  /** Whether an element, or an event's target, lies in this component or in one that it owns. */
  owns(given: Foreign): boolean {
    const component = componentAt(given)
    return component === this || this.isAncestor(component)
  }

  /** Makes a floating component belong to the container that it has been given as `ownerCt`. */
  registerWithOwnerCt(): void {
    this.floatParent = this.ownerCt
  }

  bubble(fn: Callback, scope?: unknown, args?: unknown[]): this {
    for (const each of [this, ...ancestorsOf(this)]) if (fn.apply(scope ?? each, args ?? [each]) === false) break
    return this
  }

  nextSibling(selector?: string): Foreign {
    const siblings: Related[] = this.ownerCt?.items?.items ?? []
    return siblings.slice(siblings.indexOf(this) + 1).find(each => ComponentQuery.is(each, selector)) ?? null
  }

  previousSibling(selector?: string): Foreign {
    const siblings: Related[] = this.ownerCt?.items?.items ?? []
    const before = siblings.slice(0, Math.max(0, siblings.indexOf(this)))
    return before.findLast(each => ComponentQuery.is(each, selector)) ?? null
  }

  next(selector?: string): Foreign {
    return this.nextSibling(selector)
  }

  prev(selector?: string): Foreign {
    return this.previousSibling(selector)
  }

  nextNode(selector?: string): Foreign {
    const all = wholeTree(this)
    const after = all.slice(all.indexOf(this) + 1 + this.getRefItems(true).length)
    return after.find(each => ComponentQuery.is(each, selector)) ?? null
  }

  previousNode(selector?: string): Foreign {
    const all = wholeTree(this)
    return all.slice(0, all.indexOf(this)).findLast(each => ComponentQuery.is(each, selector)) ?? null
  }

  onAdded(container: Foreign, position?: number, _instanced?: boolean): void {
    this.ownerCt = this.parent = container
    this.$initParent = undefined
    if (isLegacy) for (const each of [this, ...this.getRefItems(true)]) publishRef(each)
    this.ownerChanged()
    if (!isModern || container.initialized) this.fireEvent('added', this, container, position)
  }

  onRemoved(destroying?: boolean, index?: number): void {
    if (this.refOwner) delete this.refOwner[this.refName!]
    this.refOwner = undefined
    this.fireEvent('removed', this, this.ownerCt, ...(isModern ? [index] : []))
    // The listeners that run while it is destroyed may be methods of a controller above.
    if (destroying) this.$initParent = this.ownerCt
    this.ownerCt = this.parent = null
    this.ownerChanged()
  }
}

function wholeTree(member: Related): Related[] {
  const root = ancestorsOf(member).at(-1) ?? member
  return [root, ...root.getRefItems(true)]
}

function publishRef(component: Related): void {
  if (typeof component.ref !== 'string' || component.refOwner) return
  const path = component.ref.split('/')
  const owner = ancestorsOf(component)[path.length - 1]
  if (!owner) return
  component.refName = path.at(-1)!
  component.refOwner = owner
  owner[component.refName] = component
}
