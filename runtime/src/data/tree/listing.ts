// Which nodes a tree store holds, and which of them are in view.
import type { StoreAction } from '../state/LiveStore'
import type { TreeModel } from '../TreeModel'
import type { NodeListStore } from './NodeListStore'

/** Whether a node's children are in view. A hidden root counts as expanded. */
export function isOpen(node: TreeModel): boolean {
  return node.parentNode
    ? node.isExpanded() && isOpen(node.parentNode)
    : node.isExpanded() || !node.treeStore?.rootVisible
}

export function showNodes(store: NodeListStore, action: StoreAction): TreeModel[] {
  const { root } = store
  const shown: TreeModel[] = root && store.rootVisible ? [root] : []
  const list = (parent: TreeModel): void => {
    for (const child of parent.childNodes) {
      if (!child.get('visible')) continue
      shown.push(child)
      if (child.isExpanded()) list(child)
    }
  }
  if (root && isOpen(root)) list(root)
  store.data.map = Object.create(null)
  for (const node of shown) store.data.map[node.id] = node
  store.showRecords(action, shown)
  return shown
}

export function register(store: NodeListStore, nodes: TreeModel[]): void {
  for (const node of nodes) {
    store.byIdMap[node.id] = node
    store.$live.unlisted.add(node.internalId)
    store.admitRecord(node)
  }
}

export function unregister(store: NodeListStore, nodes: TreeModel[]): void {
  for (const node of nodes) {
    if (store.byIdMap[node.id] === node) delete store.byIdMap[node.id]
    store.$live.unlisted.delete(node.internalId)
    store.dismissRecord(node)
  }
}
