import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { toList } from '../class/plain'
import { clone } from '../lang/core'
import type { Callback, Foreign, Options } from '../types'
import { Filter } from '../util/Filter'
import type { Model, ModelClass } from './Model'
import { inheritedSetting } from './model/shape'
import type { Operation } from './operation/Operation'
import { assemble, liveOf, publishNodes } from './state/liveRecord'
import type { StoreAction } from './state/LiveStore'
import { runsOf, sortRecords } from './store/ordering'
import { ProxyStore } from './store/ProxyStore'
import { attachLoaded, childModelOf, createRoot, register, treeify, unregister } from './tree/filling'
import { isOpen, showNodes } from './tree/listing'
import { relink, subtreeOf, unlink } from './tree/structure'
import { TreeModel } from './TreeModel'

const config = {
  rootVisible: false,
  defaultRootProperty: 'children',
  defaultRootId: 'root' as Foreign,
  defaultRootText: 'Root',
  parentIdProperty: null as string | null,
  nodeParam: 'node',
  clearOnLoad: true,
  folderSort: false,
  filterer: 'topdown',
}

export interface TreeStore extends Configured<typeof config> {}

/** A tree of nodes. As a store, it lists those that are in view: the ones whose ancestors are all expanded. */
export class TreeStore extends ProxyStore {
  static {
    builtin(this, 'Ext.data.TreeStore', {
      alias: 'store.tree',
      config: { ...config, root: null, pageSize: null },
      values: { isTreeStore: true, implicitModel: TreeModel, ownerTree: null, _silentOptions: { silent: true } },
      moot: ['lazyFill'],
    })
  }

  declare root: TreeModel | null
  declare ownerTree: Foreign
  /** All nodes by id, those out of view too. */
  declare byIdMap: Record<string, TreeModel>
  declare $givenRoot?: Foreign
  declare $rearranging?: boolean

  construct(given?: Options): void {
    this.byIdMap = Object.create(null)
    super.construct(given)
  }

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
    const root = this.root ?? this.setRoot({ expanded: true, loaded: true })!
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

  updateFolderSort(): void {
    if (!this.isConfiguring) this.refreshRecords('sortRecords')
  }

  updateRootVisible(): void {
    if (!this.isConfiguring) this.refreshRecords('filterRecords')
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
      each.parentNode!.fireEvent('append', each.parentNode, each, each.get('index'))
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
    if (!this.root) this.setRoot({ expanded: true, loaded: true })
    options.node ??= this.root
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
    operation.node.set('loading', true)
  }

  onProxyLoad(operation: Operation): void {
    if (this.destroyed) return
    const { node, onChildNodesAvailable } = operation as Options
    const success = operation.wasSuccessful()
    let records = operation.getRecords()
    this.loading = false
    node.set('loading', false)
    if (success && node.getTreeStore() === this) {
      if (node.isRoot() && this.clearRemovedOnLoad) this.removed = []
      Object.assign(this, { loadCount: this.loadCount + 1, complete: true })
      records = this.fillNode(node, records)
    } else this.publishStatus()
    onChildNodesAvailable?.(records, operation, success)
    this.fireEvent('load', this, records, success, operation, node)
  }

  loadRecords(records: Model[]): void {
    this.fillNode(this.root ?? this.setRoot({ expanded: true, loaded: true })!, records)
  }

  onNodeAdded(parent: TreeModel, node: TreeModel): void {
    const nodes = subtreeOf(node)
    register(this, nodes)
    if (this.removed.length) this.removed = this.removed.filter(each => !nodes.includes(each as TreeModel))
    this.needsSync ||= node.phantom || node.dirty
    if (this.localFilters().length) this.doFilter(this.root)
    if (isOpen(parent)) this.reflow()
    else this.publishStatus('addRecords')
    if (parent.childNodes.length === 1) this.afterChange(parent, ['loaded'], 'edit')
  }

  onNodesRemoved(parent: TreeModel, removed: TreeModel[], isMove: boolean): void {
    const nodes = removed.flatMap(node => subtreeOf(node))
    const saved = isMove || !this.trackRemoved ? [] : nodes.filter(node => !node.phantom && !node.erasing)
    this.beginUpdate()
    this.removed.push(...saved)
    this.needsSync ||= saved.length > 0
    if (!isMove) unregister(this, nodes)
    this.reflow(isMove)
    if (!parent.childNodes.length) this.afterChange(parent, ['loaded'], 'edit')
    this.endUpdate()
  }

  /** Runs many changes to the tree, and updates the list once. */
  rearrange<T>(change: () => T): T {
    const outer = this.$rearranging
    this.$rearranging = true
    this.beginUpdate()
    try {
      return change()
    } finally {
      this.$rearranging = outer
      this.reflow()
      this.endUpdate()
    }
  }

  /** Brings the list in line with the tree, and announces what came and went. */
  reflow(isMove = false): void {
    if (this.$rearranging) return
    const before = this.data.items
    const after = showNodes(this, 'filterRecords')
    const [was, is] = [new Set(before), new Set<Model>(after)]
    const [gone, come] = [before.filter(node => !is.has(node)), after.filter(node => !was.has(node))]
    this.announceRemoved(runsOf(before, gone).reverse(), isMove)
    this.announceAdded(come)
    if (!gone.length && !come.length && after.some((node, index) => node !== before[index])) this.announceRefresh()
  }

  sortedNodes(nodes: TreeModel[]): TreeModel[] {
    const sorted = sortRecords(nodes, this.localSorters())
    return this.folderSort
      ? [...sorted.filter(node => !node.isLeaf()), ...sorted.filter(node => node.isLeaf())]
      : sorted
  }

  refreshRecords(action: StoreAction, silent?: boolean, sorts = action === 'sortRecords'): void {
    for (const node of sorts && this.root ? subtreeOf(this.root) : []) {
      node.childNodes = this.sortedNodes(node.childNodes)
      relink(node)
    }
    if (action === 'filterRecords' || this.localFilters().length) this.doFilter(this.root)
    showNodes(this, action)
    this.announceRefresh(silent)
  }

  doFilter(root: TreeModel | null): void {
    const nodes = root ? subtreeOf(root) : []
    const before = nodes.map(node => node.get('visible'))
    const passes = Filter.createFilterFn(this.localFilters())
    for (const child of root?.childNodes ?? []) this.filterNodes(child, passes, true)
    publishNodes(
      nodes.filter((node, index) => node.get('visible') !== before[index]),
      ['visible'],
    )
  }

  /** Sets `visible` on a node and those below it. Bottom-up, a node also stays if one of these passes. */
  filterNodes(node: TreeModel, passes: Callback, isParentVisible: boolean): boolean {
    const isBottomUp = this.filterer === 'bottomup'
    const matches = Boolean(passes(node)) && isParentVisible
    const below = node.childNodes.map(child => this.filterNodes(child, passes, matches || isBottomUp))
    return (liveOf(node).values.visible = matches || (isBottomUp && below.includes(true)))
  }

  repositionRecord(_node: Model, modified?: string[] | null): void {
    const isFiltered = this.localFilters().length > 0 && !modified?.includes('visible')
    if (isFiltered) this.doFilter(this.root)
    if (isFiltered || modified?.includes('expanded') || modified?.includes('visible')) this.reflow()
  }

  onIdChanged(node: Model, oldId: Foreign, id: Foreign): void {
    delete this.byIdMap[oldId]
    this.byIdMap[id] = node as TreeModel
    for (const child of (node as TreeModel).childNodes) child.set('parentId', id)
    super.onIdChanged(node, oldId, id)
  }

  changeableRecords(): Model[] {
    return this.root ? subtreeOf(this.root).slice(1) : []
  }

  getNodeById(id: Foreign): TreeModel | null {
    return this.byIdMap[id] ?? null
  }

  getById(id: Foreign): TreeModel | null {
    return this.getNodeById(id)
  }

  /** Searches all nodes, those out of view too. */
  findNode(field: string, value: Foreign, startsWith = true, endsWith = true, ignoreCase = true): TreeModel | null {
    if (value === undefined || value === null || !this.root) return null
    const pattern = this.data.createValueMatcher(value, !startsWith, !ignoreCase, endsWith)
    return subtreeOf(this.root).find(node => pattern.test(node.get(field))) ?? null
  }

  recordsIncluding(include?: Foreign): Model[] {
    if (!this.root || !include) return this.data.items
    const below = (node: TreeModel): TreeModel[] => {
      const children = include.collapsed || isOpen(node) ? node.childNodes : []
      return children.flatMap(child => (include.filtered || child.get('visible') ? [child, ...below(child)] : []))
    }
    return [...(this.rootVisible ? [this.root] : []), ...below(this.root)]
  }

  isVisible(node: TreeModel): boolean {
    return this.contains(node)
  }

  getTotalCount(): number {
    return this.getCount()
  }

  /** Adds to the root's children. */
  insert(index: number, given: Foreign): Model[] {
    const root = this.root ?? this.setRoot({ expanded: true, loaded: true })!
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

  doDestroy(): void {
    if (this.root) unregister(this, subtreeOf(this.root))
    if (this.root) this.root.treeStore = null
    super.doDestroy()
  }
}
