// Works out which nodes of a tree store are in view.
import type { StoreAction } from '../state/LiveStore'
import type { TreeModel } from '../TreeModel'
import type { TreeStore } from '../TreeStore'

/** Whether a node's children are in view. A hidden root counts as expanded. */
export function isOpen(node: TreeModel): boolean {
  return node.parentNode
    ? node.isExpanded() && isOpen(node.parentNode)
    : node.isExpanded() || !node.treeStore?.rootVisible
}

export function showNodes(store: TreeStore, action: StoreAction): TreeModel[] {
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
