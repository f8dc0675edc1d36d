import { callback } from '../class/callback'
import { builtin } from '../class/define'
import { mixInto } from '../class/mixins'
import { Observable } from '../class/Observable'
import { ComponentQuery } from '../components/query/ComponentQuery'
import type { Callback, Foreign, Options } from '../types'
import { Model, type ModelClass } from './Model'
import { lookupModel } from './model/implicitModel'
import { declarationOf, reshape } from './model/shape'
import { assemble } from './state/liveRecord'
import { fireUpwards, inOneUpdate, place, takeOut } from './tree/moving'
import { NODE_FIELDS } from './tree/nodeFields'
import { relink, subtreeOf } from './tree/structure'
import type { TreeStore } from './TreeStore'

export interface TreeModel extends Pick<Observable, 'on' | 'un' | 'fireEventArgs'> {}

/** A record that is a node of a tree. */
export class TreeModel extends Model {
  static {
    builtin(this, 'Ext.data.TreeModel', {
      alternateClassName: 'Ext.data.NodeInterface',
      mixins: [Observable],
      values: {
        isNode: true,
        childType: null,
        parentNode: null,
        firstChild: null,
        lastChild: null,
        previousSibling: null,
        nextSibling: null,
        treeStore: null,
      },
    })
    declarationOf(this).fallbackFields = NODE_FIELDS
  }

  declare isNode: boolean
  declare childType: string | null
  declare parentNode: TreeModel | null
  declare firstChild: TreeModel | null
  declare lastChild: TreeModel | null
  declare previousSibling: TreeModel | null
  declare nextSibling: TreeModel | null
  /** Set on the root only. */
  declare treeStore: TreeStore | null
  declare $children?: TreeModel[]

  /** Makes the records of any model tree nodes. */
  static decorate(given: Foreign): void {
    const cls: ModelClass = lookupModel(given)
    const prototype: Options = cls.prototype
    if (prototype.isNode) return
    for (const name of ['copy', 'drop'] as const) {
      if (prototype[name] === Model.prototype[name]) prototype[name] = TreeModel.prototype[name]
    }
    mixInto(cls, [TreeModel]).finish()
    declarationOf(cls).fallbackFields = NODE_FIELDS
    reshape(cls)
  }

  get childNodes(): TreeModel[] {
    return (this.$children ??= [])
  }

  set childNodes(children: TreeModel[]) {
    this.$children = children
  }

  fireEvent(event: string, ...args: unknown[]): boolean {
    return fireUpwards(this, event, args)
  }

  getTreeStore(): TreeStore | null {
    return this.parentNode ? this.parentNode.getTreeStore() : this.treeStore
  }

  getOwnerTree(): Foreign {
    return this.getTreeStore()?.ownerTree
  }

  /** A node for data, with the children that it holds. */
  createNode(given: Foreign): TreeModel {
    const store = this.getTreeStore()
    const childModel = (): ModelClass =>
      this.childType ? lookupModel(this.childType) : (store?.getModel() ?? this.self)
    const cls: ModelClass = given.isModel ? given.self : childModel()
    TreeModel.decorate(cls)
    const reader = (store ?? cls).getProxy().getReader()
    const node: TreeModel = given.isModel ? given : reader.extractData([given], { model: cls })[0]
    if (store) store.fillFromData(node)
    else if (!node.isLoaded() && node.get('children'))
      assemble(() => node.appendChild(node.get('children'), true, true))
    return node
  }

  appendChild(given: Foreign, suppressEvents?: boolean, commit?: boolean): Foreign {
    if (!Array.isArray(given)) return place(this, this.createNode(given), { silent: suppressEvents, commit })
    return inOneUpdate(this, () => [...given].map(each => this.appendChild(each, suppressEvents, commit)))
  }

  insertBefore(given: Foreign, next?: TreeModel | null, suppressEvents?: boolean): Foreign {
    if (!next) return this.appendChild(given)
    return given !== next && place(this, this.createNode(given), { next, silent: suppressEvents })
  }

  insertChild(index: number, given: Foreign): Foreign {
    return this.insertBefore(given, this.childNodes[index])
  }

  removeChild(node: TreeModel, erase?: boolean, suppressEvents?: boolean, isMove = false): TreeModel | false {
    if (this.indexOf(node) < 0) return false
    if (!suppressEvents && this.fireEvent('beforeremove', this, node, isMove) === false) return false
    takeOut(this, node, { erase, silent: suppressEvents, isMove })
    return node
  }

  replaceChild(node: Foreign, old: TreeModel, suppressEvents?: boolean): TreeModel {
    const next = old.nextSibling
    this.removeChild(old, false, suppressEvents)
    this.insertBefore(node, next, suppressEvents)
    return old
  }

  remove(erase?: boolean, suppressEvents?: boolean): this {
    if (this.parentNode) this.parentNode.removeChild(this, erase, suppressEvents)
    else if (erase) this.erase()
    return this
  }

  removeAll(erase?: boolean, suppressEvents?: boolean): this {
    inOneUpdate(this, () => {
      for (const child of [...this.childNodes]) takeOut(this, child, { erase, silent: suppressEvents })
    })
    return this
  }

  drop(cascade?: boolean): void {
    super.drop(cascade)
    this.remove()
  }

  copy(id?: Foreign, session?: Foreign, deep?: boolean): this {
    const twin = super.copy(id, session?.isSession ? session : undefined)
    twin.set({ children: null, loaded: false }, { dirty: false })
    if (deep || session === true) twin.appendChild(this.childNodes.map(child => child.copy(undefined, session, true)))
    return twin
  }

  /** Sets fields without telling the store. */
  updateInfo(commit?: boolean, info: Options = {}): void {
    this.set(info, { silent: true, commit })
  }

  expand(recursive?: boolean, done?: Callback, scope?: Foreign): void {
    const finish = (): void => {
      if (recursive) this.expandChildren(true, done, scope)
      else callback(done, scope ?? this, [this.childNodes])
    }
    if (this.isLeaf()) return callback(done, scope ?? this)
    const store = this.getTreeStore()
    if (store?.afterLoadOf(this, () => this.expand(recursive, done, scope))) return
    if (this.isLoading()) return void this.on('expand', finish, null, { single: true })
    if (this.isExpanded()) return finish()
    if (this.fireEvent('beforeexpand', this) === false) return
    const open = (): void => {
      this.set('expanded', true)
      this.fireEvent('expand', this, this.childNodes)
      finish()
    }
    if (store) store.loadChildren(this, open)
    else open()
  }

  expandChildren(recursive?: boolean, done?: Callback, scope?: Foreign): void {
    const branches = this.childNodes.filter(child => !child.isLeaf())
    let open = branches.length + 1
    const countDown = (): unknown => --open || callback(done, scope ?? this, [this.childNodes])
    for (const child of branches) child.expand(recursive, countDown)
    countDown()
  }

  collapse(recursive?: boolean, done?: Callback, scope?: Foreign): void {
    if (this.isExpanded() && !this.isLeaf()) {
      if (this.fireEvent('beforecollapse', this) === false) return
      this.set('expanded', false)
      this.fireEvent('collapse', this, this.childNodes)
    }
    if (recursive) this.collapseChildren(true)
    callback(done, scope ?? this, [this.childNodes])
  }

  collapseChildren(recursive?: boolean, done?: Callback, scope?: Foreign): void {
    for (const child of this.childNodes) child.collapse(recursive)
    callback(done, scope ?? this, [this.childNodes])
  }

  sort(compare?: Callback | null, recursive?: boolean, suppressEvent?: boolean): void {
    const store = this.getTreeStore()
    this.childNodes = compare ? this.childNodes.sort(compare) : (store?.sortedNodes(this.childNodes) ?? this.childNodes)
    relink(this)
    for (const child of recursive ? this.childNodes : []) child.sort(compare, true, true)
    store?.reflow()
    if (!suppressEvent) this.fireEvent('sort', this, this.childNodes)
  }

  isRoot(): boolean {
    return !this.parentNode
  }

  isLeaf(): boolean {
    return this.get('leaf') === true
  }

  isFirst(): boolean {
    return this.get('isFirst')
  }

  isLast(): boolean {
    return this.get('isLast')
  }

  isLastVisible(): boolean {
    return !this.nextSibling || (!this.nextSibling.get('visible') && this.nextSibling.isLastVisible())
  }

  isExpanded(): boolean {
    return this.get('expanded')
  }

  isLoaded(): boolean {
    return this.get('loaded')
  }

  /** Whether this node or one below it has its children. */
  isBranchLoaded(): boolean {
    return subtreeOf(this).some(node => !node.isLeaf() && node.isLoaded())
  }

  isLoading(): boolean {
    return this.get('loading')
  }

  isExpandable(): boolean {
    return this.get('expandable') && !this.isLeaf() && !(this.isLoaded() && !this.phantom && !this.hasChildNodes())
  }

  /** Whether all its ancestors are expanded. */
  isVisible(): boolean {
    return !this.parentNode || (this.parentNode.isExpanded() && this.parentNode.isVisible())
  }

  hasChildNodes(): boolean {
    return !this.isLeaf() && this.childNodes.length > 0
  }

  getChildAt(index: number): TreeModel {
    return this.childNodes[index]
  }

  indexOf(child: TreeModel): number {
    return this.childNodes.indexOf(child)
  }

  indexOfId(id: Foreign): number {
    return this.childNodes.findIndex(child => child.getId() === id)
  }

  getDepth(): number {
    return this.get('depth')
  }

  getPath(field = this.idProperty, separator = '/'): string {
    return `${this.parentNode?.getPath(field, separator) ?? ''}${separator}${this.get(field)}`
  }

  isAncestor(node: TreeModel): boolean {
    return this.parentNode === node || Boolean(this.parentNode?.isAncestor(node))
  }

  contains(node: TreeModel): boolean {
    return node.isAncestor(this)
  }

  bubble(fn: Callback, scope?: Foreign, args?: unknown[]): void {
    if (fn.apply(scope ?? this, args ?? [this]) !== false) this.parentNode?.bubble(fn, scope, args)
  }

  /** Takes a function, or `{ before, after, scope, args }`. Returning false from the first skips a branch. */
  cascade(given: Foreign, scope?: Foreign, args?: unknown[]): void {
    const spec = typeof given === 'function' ? { before: given, scope, args } : given
    if (spec.before?.apply(spec.scope ?? this, spec.args ?? [this]) === false) return
    for (const child of [...this.childNodes]) child.cascade(spec)
    spec.after?.apply(spec.scope ?? this, spec.args ?? [this])
  }

  cascadeBy(given: Foreign, scope?: Foreign, args?: unknown[]): void {
    this.cascade(given, scope, args)
  }

  eachChild(fn: Callback, scope?: Foreign, args?: unknown[]): void {
    ;[...this.childNodes].some(child => fn.apply(scope ?? this, args ?? [child]) === false)
  }

  findChild(field: string, value: Foreign, deep?: boolean): TreeModel | null {
    return this.findChildBy(node => node.get(field) == value, null, deep)
  }

  findChildBy(fn: Callback, scope?: Foreign, deep?: boolean): TreeModel | null {
    return (
      (deep ? subtreeOf(this).slice(1) : this.childNodes).find(node => fn.call(scope ?? node, node) === true) ?? null
    )
  }

  getRefOwner(): TreeModel | null {
    return this.parentNode
  }

  /** As in Ext, each step of a selector goes down one level only. */
  getRefItems(): TreeModel[] {
    return this.childNodes
  }

  query(selector?: string): TreeModel[] {
    return ComponentQuery.query(selector, this)
  }

  queryBy(fn: Callback, scope?: Foreign): TreeModel[] {
    return this.childNodes.filter(node => fn.call(scope ?? node, node) !== false)
  }

  down(selector?: string): TreeModel | null {
    return this.query(selector)[0] ?? null
  }

  child(selector?: string): TreeModel | null {
    return this.down(selector)
  }

  serialize(): Options {
    const data = this.getData({ persist: true, serialize: true })
    return this.childNodes.length ? { ...data, children: this.childNodes.map(child => child.serialize()) } : data
  }
}
