// Builds a tree store's nodes from its root config and from loaded data.
import type { Foreign } from '../../types'
import type { ModelClass } from '../Model'
import { lookupModel } from '../model/implicitModel'
import { liveOf } from '../state/liveRecord'
import { TreeModel } from '../TreeModel'
import type { TreeStore } from '../TreeStore'
import { adoptChildren, relink } from './structure'

export function createRoot(store: TreeStore, given: Foreign): TreeModel {
  const cls = store.getModel()
  const defaults = { [cls.idProperty]: store.defaultRootId, text: store.defaultRootText, allowDrag: false }
  TreeModel.decorate(given.isModel ? given : cls)
  const root: TreeModel = given.isModel ? given : new cls({ ...defaults, ...given })
  Object.assign(liveOf(root).values, { root: true, isFirst: true, isLast: true, depth: 0, index: 0, parentId: null })
  relink(root)
  return root
}

export function childModelOf(store: TreeStore, parent: TreeModel): ModelClass {
  return parent.childType ? lookupModel(parent.childType) : store.getModel()
}

export function attachLoaded(store: TreeStore, parent: TreeModel, children: TreeModel[]): void {
  for (const child of children) if (!child.isNode) TreeModel.decorate(child)
  liveOf(parent).values.loaded = true
  adoptChildren(parent, store.sortedNodes(children))
  for (const child of children) store.fillFromData(child)
}

/** Nests a flat list by `parentIdProperty`, and gives the nodes that belong directly under `top`. */
export function treeify(store: TreeStore, top: TreeModel, nodes: TreeModel[]): TreeModel[] {
  const byId = new Map(nodes.map(node => [String(node.id), node]))
  const families = new Map<TreeModel, TreeModel[]>([[top, []]])
  for (const node of nodes) {
    const parent = byId.get(String(node.get(store.parentIdProperty!))) ?? top
    if (!families.has(parent)) families.set(parent, [])
    families.get(parent)!.push(node)
  }
  for (const [parent, children] of families) if (parent !== top) attachLoaded(store, parent, children)
  return families.get(top)!
}
