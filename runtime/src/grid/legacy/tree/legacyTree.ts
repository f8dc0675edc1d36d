// Ext 3's tree has a root node and a loader where later ones have a store.
import { Observable } from '../../../class/Observable'
import type { Foreign, Options } from '../../../types'
import { TreeDragDrop } from '../../tree/TreeDragDrop'
import { NodeSelectionModel } from './selectionModels'
import { TreeLoader } from './TreeLoader'

/** The nodes in sight, as the store that the tree's view reads. */
class NodeList extends Observable {
  declare tree: Options
  declare $nodes?: Foreign[]

  getRoot(): Foreign {
    return this.tree.root
  }

  setRoot(given: Foreign): Foreign {
    const { tree } = this
    if (tree.root?.isNode) tree.root.ownerTree = null
    tree.root = Object.assign(given.isNode ? given : tree.getLoader().createNode(given), {
      isRoot: true,
      ownerTree: tree,
    })
    this.reflow()
    if (tree.rendered) showLegacyRoot(tree)
    return tree.root
  }

  reflow(): void {
    this.$nodes = undefined
    this.tree.$records?.invalidateRows()
    // A node that is only being moved is back by then.
    if (this.tree.selModel?.hasSelection?.())
      queueMicrotask(() => this.tree.destroyed || this.tree.selModel.onStoreRemove())
  }

  getRange(): Foreign[] {
    const shown = (node: Foreign): Foreign[] =>
      node.hidden ? [] : [node, ...(node.expanded ? node.childNodes.flatMap(shown) : [])]
    const root = this.getRoot()
    return (this.$nodes ??= !root ? [] : this.tree.rootVisible ? shown(root) : root.childNodes.flatMap(shown))
  }

  getAt(index: number): Foreign {
    return this.getRange()[index]
  }

  getCount(): number {
    return this.getRange().length
  }

  indexOf(node: Foreign): number {
    return this.getRange().indexOf(node)
  }

  getNodeById(id: Foreign): Foreign {
    const root = this.getRoot()
    return root?.id == id ? root : (root?.findChild('id', id, true) ?? undefined)
  }
}

export function adoptLegacyTree(tree: Options): void {
  const given = tree.loader ?? { dataUrl: tree.dataUrl, requestMethod: tree.requestMethod }
  // A panel would load its body with it.
  Object.assign(tree, {
    $treeLoader: given.load ? given : new TreeLoader(given),
    loader: null,
    selType: NodeSelectionModel,
  })
  tree.store = new NodeList({ tree })
  if (tree.root) tree.store.setRoot(tree.root)
}

export function showLegacyRoot({ root, rootVisible }: Options): void {
  if (root && (!rootVisible || root.attributes.expanded)) root.expand()
}

export function relayLegacyTreeEvents(tree: Options): void {
  const { view } = tree
  tree.loader = tree.$treeLoader
  view.on('beforerowclick', (_: unknown, node: Foreign, _row: unknown, _index: number, event: Foreign) => {
    if (node.disabled || !node.fireEvent('beforeclick', node, event)) return false
    if (node.attributes.singleClickExpand && node.isExpandable()) node.toggle()
    if (!node.fireEvent('click', node, event)) event.preventDefault()
    return true
  })
  for (const type of ['dblclick', 'contextmenu']) {
    view.on(`item${type}`, (_: unknown, node: Foreign, _item: unknown, _index: number, event: Foreign) => {
      if (type === 'contextmenu' && (tree.hasListener(type) || node.hasListener(type))) event.preventDefault()
      node.fireEvent(type, node, event)
    })
  }
  for (const type of ['click', 'dblclick', 'contextmenu']) {
    view.on(`container${type}`, (_: unknown, event: Foreign) => tree.fireEvent(`container${type}`, tree, event))
  }
  if (tree.enableDD || tree.enableDrag || tree.enableDrop) enableDragging(tree)
}

function enableDragging(tree: Options): void {
  const { enableDD, enableDrag, enableDrop, ddGroup, ddAppendOnly, view } = tree
  view.addPlugin(
    new TreeDragDrop({
      enableDrag: enableDD || enableDrag,
      enableDrop: enableDD || enableDrop,
      ddGroup: ddGroup ?? 'TreeDD',
      appendOnly: ddAppendOnly,
    }),
  )
  const fire = (event: string, data: Options, target: Foreign, position: string): boolean => {
    const point = { before: 'above', after: 'below' }[position] ?? position
    const drop = { tree, target, point, data: { node: data.records[0] }, dropNode: data.records[0], cancel: false }
    return tree.fireEvent(event, drop) && !drop.cancel
  }
  view.on({
    nodedragover: (target: Foreign, position: string, data: Options) => fire('nodedragover', data, target, position),
    beforedrop: (_: unknown, data: Options, target: Foreign, position: string) =>
      fire('beforenodedrop', data, target, position),
    drop: (_: unknown, data: Options, target: Foreign, position: string) =>
      void fire('nodedrop', data, target, position),
  })
}
