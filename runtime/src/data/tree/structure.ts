// Keeps the links and the position fields of tree nodes true.
import { liveOf, publishNodes } from '../state/liveRecord'
import type { TreeModel } from '../TreeModel'

const POSITION = ['index', 'depth', 'isFirst', 'isLast']

/** A node and all below it, parents first. */
export function subtreeOf(node: TreeModel, nodes: TreeModel[] = []): TreeModel[] {
  nodes.push(node)
  for (const child of node.childNodes) subtreeOf(child, nodes)
  return nodes
}

/** Renumbers the children of `parent` from `start` on, after they have been rearranged. */
export function relink(parent: TreeModel, start = 0): void {
  const children = parent.childNodes
  const depth = parent.get('depth') + 1
  const changed: TreeModel[] = []
  parent.firstChild = children[0] ?? null
  parent.lastChild = children.at(-1) ?? null
  for (let index = Math.max(0, start - 1); index < children.length; index++) {
    const child = children[index]
    child.parentNode = parent
    child.previousSibling = children[index - 1] ?? null
    child.nextSibling = children[index + 1] ?? null
    const { values } = liveOf(child)
    // An application may want the order saved, and a change of it is then an edit.
    if (values.index >= 0 && child.getField('index')!.persist) child.set('index', index)
    Object.assign(values, { index, isFirst: index === 0, isLast: index === children.length - 1 })
    changed.push(child)
    if (values.depth !== depth) setDepth(child, depth, changed)
  }
  publishNodes(changed, POSITION)
}

function setDepth(node: TreeModel, depth: number, changed: TreeModel[]): void {
  liveOf(node).values.depth = depth
  changed.push(node)
  for (const child of node.childNodes) setDepth(child, depth + 1, changed)
}

export function unlink(node: TreeModel): void {
  node.parentNode = node.previousSibling = node.nextSibling = null
}

/** Makes loaded records the children of `parent`. That is no edit, and nobody hears of it. */
export function adoptChildren(parent: TreeModel, children: TreeModel[]): void {
  for (const child of children) liveOf(child).values.parentId = parent.getId()
  parent.childNodes = parent.childNodes.concat(children)
  relink(parent)
}
