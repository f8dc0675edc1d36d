import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { toList } from '../class/plain'
import { clone } from '../lang/core'
import type { Callback, Foreign, Options } from '../types'
import type { Model, ModelClass } from './Model'
import { inheritedSetting } from './model/shape'
import type { Operation } from './operation/Operation'
import { assemble, liveOf, publishNodes } from './state/liveRecord'
import { attachLoaded, childModelOf, createRoot, treeify } from './tree/filling'
import { register, unregister } from './tree/listing'
import { announceAppended } from './tree/moving'
import { NodeListStore } from './tree/NodeListStore'
import { subtreeOf, unlink } from './tree/structure'
import { TreeModel } from './TreeModel'

const config = {
  defaultRootProperty: 'children',
  defaultRootId: 'root' as Foreign,
  defaultRootText: 'Root',
  parentIdProperty: null as string | null,
  nodeParam: 'node',
  clearOnLoad: true,
}

export interface TreeStore extends Configured<typeof config> {}

/** A tree of nodes, which it builds from inline data or loads branch by branch. */
export class TreeStore extends NodeListStore {
  static {
    builtin(this, 'Ext.data.TreeStore', {
      alias: 'store.tree',
      config: { ...config, root: null, pageSize: null },
      values: { isTreeStore: true, implicitModel: TreeModel, ownerTree: null, _silentOptions: { silent: true } },
    })
  }

  declare ownerTree: Foreign
  declare $givenRoot?: Foreign
  /** The nodes whose children are on their way, each with the calls that wait for them. */
  declare $waiting?: Map<TreeModel, (() => void)[]>

  loadAtStart(): void {
    const { $givenRoot: root, $inlineData: data } = this
    this.root = null
    // Data in a class's config is shared by its instances.
    if (root) this.setRoot(root.isModel || this.initialConfig.root ? root : clone(root))
    if (data) this.loadInlineData(data)
    else if (this.autoLoad && !this.hasPendingLoad())
      this.load(typeof this.autoLoad === 'object' ? this.autoLoad : null)
  }

  loadInlineData(data: Foreign): void {
    const root = rootOf(this)
    this.fillNode(root, this.getProxy().getReader().read(data).getRecords())
    this.loadCount += 1
  }

  applyModel(given: Foreign): ModelClass {
    if (given) TreeModel.decorate(given)
    return super.applyModel(given)
  }

  updateProxy(proxy: Foreign): void {
    super.updateProxy(proxy)
    if (proxy?.getIdParam?.() === 'id') proxy.setIdParam(this.getNodeParam())
    const reader = proxy?.getReader()
    if (reader && !reader.getRootProperty()) reader.setRootProperty(this.getDefaultRootProperty())
  }

  getRoot(): TreeModel | null {
    return this.root
  }

  getRootNode(): TreeModel | null {
    return this.getRoot()
  }

  setRootNode(root: Foreign): TreeModel | null {
    return this.setRoot(root)
  }

  setRoot(given: Foreign): TreeModel | null {
    if (this.isConfiguring) {
      this.$givenRoot = given
      return null
    }
    const old = this.root
    const root = (this.root = given ? createRoot(this, given) : null)
    if (old) {
      old.treeStore = null
      unregister(this, subtreeOf(old))
    }
    this.removed = []
    if (root) {
      root.treeStore = this
      this.fillFromData(root)
      register(this, subtreeOf(root))
    }
    this.refreshRecords('loadRecords')
    if (root) this.fireEvent('nodeappend', null, root, 0)
    this.fireEvent('rootchange', root, old)
    if (root?.isExpanded() && !root.isLoaded() && this.autoLoad !== false && !this.$inlineData) this.load()
    return root
  }

  /** Creates the descendants that a node's raw data holds. */
  fillFromData(node: TreeModel): void {
    if (node.childNodes.length || node.isLeaf()) return
    const reader = this.getProxy().getReader()
    const rows = reader.getRoot(node.raw ?? liveOf(node).values) ?? node.get(this.defaultRootProperty)
    if (!rows || rows === node.raw || typeof rows !== 'object') return
    const children: TreeModel[] = assemble(() => reader.extractData(rows, { model: childModelOf(this, node) }))
    attachLoaded(this, node, children)
  }

  /** Makes loaded records the children of a node. */
  fillNode(node: TreeModel, records: Model[]): TreeModel[] {
    const children = this.parentIdProperty ? treeify(this, node, records as TreeModel[]) : (records as TreeModel[])
    if (this.clearOnLoad) {
      unregister(this, subtreeOf(node).slice(1))
      node.childNodes.splice(0).forEach(unlink)
    }
    attachLoaded(
      this,
      node,
      children.filter(child => this.clearOnLoad || !(child.id in this.byIdMap)),
    )
    register(this, subtreeOf(node))
    publishNodes([node], ['loaded'])
    this.refreshRecords('loadRecords', false, false)
    for (const each of children.flatMap(child => (child.parentNode ? subtreeOf(child) : []))) {
      announceAppended(each)
      if (each.isExpanded() && !each.isLoaded() && !each.isLeaf()) this.loadChildren(each)
    }
    return children
  }

  /** Calls `done` once the node has its children, which may take a request. */
  loadChildren(node: TreeModel, done?: Callback): void {
    // No server knows the children of a node that is new.
    const isLocal = (node.phantom || this.getProxy().isSynchronous) && !node.isRoot()
    if (isLocal) node.set('loaded', true)
    if (node.isLoaded()) done?.()
    else if (node.isRoot() && this.pendingLoadOptions) this.pendingLoadOptions.onChildNodesAvailable = done
    else this.load({ node, onChildNodesAvailable: done })
  }

  load(given?: Options | Callback | null): this {
    const options: Options = typeof given === 'function' ? { callback: given } : { ...given }
    const root = rootOf(this)
    options.node ??= root
    // Loads of different nodes must not replace each other.
    if (this.pendingLoadOptions && this.pendingLoadOptions.node !== options.node) this.flushLoad()
    options.onChildNodesAvailable ??= this.pendingLoadOptions?.onChildNodesAvailable
    super.load({ ...options, id: options.node.getId() })
    if (!options.node.isRoot()) this.flushLoad()
    return this
  }

  reload(options?: Options): this {
    return this.load({ params: this.lastOptions?.params, ...options })
  }

  /** A node whose children are of another model loads them through that model's proxy, if it has one. */
  createOperation(action: string, options: Options): Operation {
    const cls = options.node?.childType && childModelOf(this, options.node)
    const proxy = cls && inheritedSetting(cls, 'proxy') ? cls.getProxy() : this.getProxy()
    return proxy.createOperation(action, options)
  }

  onBeforeLoad(operation: Operation): void {
    const waiting = (this.$waiting ??= new Map())
    if (!waiting.has(operation.node)) waiting.set(operation.node, [])
    operation.node.set('loading', true)
  }

  /** Calls `done` when the load of a node's children ends. Gives false if none is under way. */
  afterLoadOf(node: TreeModel, done: () => void): boolean {
    return Boolean(this.$waiting?.get(node)?.push(done))
  }

  onProxyLoad(operation: Operation): void {
    if (this.destroyed) return
    const { node, onChildNodesAvailable } = operation as Options
    const success = operation.wasSuccessful()
    let records = operation.getRecords()
    const waiting = this.$waiting?.get(node) ?? []
    this.$waiting?.delete(node)
    this.loading = false
    node.set('loading', false)
    if (success && node.getTreeStore() === this) {
      if (node.isRoot() && this.clearRemovedOnLoad) this.removed = []
      Object.assign(this, { loadCount: this.loadCount + 1, complete: true })
      records = this.fillNode(node, records)
    } else this.publishStatus()
    onChildNodesAvailable?.(records, operation, success)
    for (const done of waiting) done()
    this.fireEvent('load', this, records, success, operation, node)
  }

  loadRecords(records: Model[]): void {
    this.fillNode(rootOf(this), records)
  }

  /** Adds to the root's children. */
  insert(index: number, given: Foreign): Model[] {
    const root = rootOf(this)
    const next = root.childNodes.find(child => this.indexOf(child) >= index)
    return toList(given).map(each => root.insertBefore(each, next))
  }

  remove(given: Foreign): Model[] {
    return toList<TreeModel>(given).map(node => node.remove())
  }

  removeAll(): Model[] {
    const nodes = this.getRange()
    this.root?.removeAll()
    this.fireEvent('clear', this, nodes)
    return nodes
  }

  rejectChanges(): void {
    for (const node of this.removed.splice(0) as TreeModel[]) {
      if (!node.parentNode) this.getNodeById(node.get('lastParentId'))?.insertChild(node.get('index'), node)
      node.reject()
    }
    super.rejectChanges()
  }
}

/** A store without a root gets an empty one when it first needs it. */
function rootOf(store: TreeStore): TreeModel {
  return store.root ?? store.setRoot({ expanded: true, loaded: true })!
}
