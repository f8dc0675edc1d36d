import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Callback, Foreign, Options } from '../../types'
import { Filter } from '../../util/Filter'
import type { Model } from '../Model'
import { liveOf, publishNodes } from '../state/liveRecord'
import type { StoreAction } from '../state/LiveStore'
import { runsOf, sortRecords } from '../store/ordering'
import { ProxyStore } from '../store/ProxyStore'
import { isOpen, register, showNodes, unregister } from './listing'
import { relink, subtreeOf } from './structure'
import type { TreeModel } from '../TreeModel'

const config = { rootVisible: false, folderSort: false, filterer: 'topdown' }

export interface NodeListStore extends Configured<typeof config> {}

/** Lists the nodes of a tree that are in view, sorted and filtered: the ones whose ancestors are all expanded. */
export class NodeListStore extends ProxyStore {
  static {
    builtin(this, 'Ext.data.NodeListStore', { config })
  }

  declare root: TreeModel | null
  /** All nodes by id, those out of view too. */
  declare byIdMap: Record<string, TreeModel>
  declare $rearranging?: boolean

  construct(given?: Options): void {
    this.byIdMap = Object.create(null)
    super.construct(given)
  }

  updateFolderSort(): void {
    if (!this.isConfiguring) this.refreshRecords('sortRecords')
  }

  updateRootVisible(): void {
    if (!this.isConfiguring) this.refreshRecords('filterRecords')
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

  doDestroy(): void {
    if (this.root) unregister(this, subtreeOf(this.root))
    if (this.root) this.root.treeStore = null
    super.doDestroy()
  }
}
