// Puts nodes into a tree and takes them out, with the events of each step.
import { assemble } from '../state/liveRecord'
import type { TreeModel } from '../TreeModel'
import { relink, subtreeOf, unlink } from './structure'

/** Fires on the node and its ancestors, and then as `node<event>` on the store. */
export function fireUpwards(node: TreeModel, event: string, args: unknown[]): boolean {
  if ('$events' in node && node.fireEventArgs(event, args) === false) return false
  if (node.parentNode) return fireUpwards(node.parentNode, event, args)
  return node.treeStore?.fireEventArgs(`node${event}`, args) ?? true
}

/** Fires `append` for nodes that have come into a tree along with their parents. */
export function announceAppended(node: TreeModel): void {
  node.parentNode!.fireEvent('append', node.parentNode, node, node.get('index'))
}

interface Placement {
  /** The sibling to go before. Without one, the node goes last. */
  next?: TreeModel
  silent?: boolean
  /** The new `parentId` is no edit. */
  commit?: boolean
}

/** Puts a node under `parent`, taking it from where it was. Gives false if a listener refuses. */
export function place(parent: TreeModel, node: TreeModel, placement: Placement): TreeModel | false {
  const { next, silent } = placement
  const old = node.parentNode
  if (!silent && !mayPlace(parent, node, next)) return false
  const store = parent.getTreeStore()
  store?.beginUpdate()
  const isFree = old?.removeChild(node, false, silent, old.getTreeStore() === store) !== false
  const index = isFree ? attach(parent, node, placement) : -1
  if (isFree && !silent) {
    parent.fireEvent(next ? 'insert' : 'append', parent, node, next ?? index)
    if (old) node.fireEvent('move', node, old, parent, index)
    else subtreeOf(node).slice(1).forEach(announceAppended)
  }
  store?.endUpdate()
  return isFree && node
}

const positionOf = (parent: TreeModel, next?: TreeModel): number =>
  next ? parent.indexOf(next) : parent.childNodes.length

function mayPlace(parent: TreeModel, node: TreeModel, next?: TreeModel): boolean {
  const answer = next
    ? parent.fireEvent('beforeinsert', parent, node, next)
    : parent.fireEvent('beforeappend', parent, node)
  if (answer === false) return false
  const old = node.parentNode
  return !old || node.fireEvent('beforemove', node, old, parent, positionOf(parent, next)) !== false
}

function attach(parent: TreeModel, node: TreeModel, { next, commit }: Placement): number {
  const index = positionOf(parent, next)
  parent.childNodes.splice(index, 0, node)
  relink(parent, index)
  assemble(() => node.set('parentId', parent.getId(), { silent: true, dirty: !commit }))
  if (!parent.isLoaded() || parent.isLeaf()) parent.set({ loaded: true, leaf: false })
  parent.getTreeStore()?.onNodeAdded(parent, node)
  return index
}

interface Removal {
  erase?: boolean
  silent?: boolean
  /** The node is about to be placed elsewhere in the same tree. */
  isMove?: boolean
}

export function takeOut(parent: TreeModel, node: TreeModel, { erase, silent, isMove = false }: Removal): void {
  const index = parent.indexOf(node)
  if (index < 0) return
  const context = { parentNode: parent, previousSibling: node.previousSibling, nextSibling: node.nextSibling }
  parent.childNodes.splice(index, 1)
  unlink(node)
  relink(parent, index)
  parent.getTreeStore()?.onNodesRemoved(parent, [node], isMove)
  if (!silent) parent.fireEvent('remove', parent, node, isMove, context)
  if (erase) node.erase()
  else if (!isMove) node.set({ parentId: null, lastParentId: parent.getId() }, { silent: true })
}

/** Runs many changes below a node, and updates its store's list once. */
export function inOneUpdate<T>(node: TreeModel, change: () => T): T {
  const store = node.getTreeStore()
  return store ? store.rearrange(change) : change()
}
