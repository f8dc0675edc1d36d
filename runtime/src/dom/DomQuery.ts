import type { Foreign } from '../types'
import { matches, selectNodes, toNode } from './nodes'

/** Also reads a closing `@name`, as XML readers use it, which selects an attribute. */
function select(selector: string, root: Foreign = document): Foreign[] {
  const [, path, attribute] = /^(.*?)\/?@([\w:-]+)$/.exec(selector) ?? []
  if (!attribute) return selectNodes(selector, root)
  return (path ? selectNodes(path, root) : [toNode(root)]).flatMap(node => node.getAttributeNode(attribute) ?? [])
}

export const DomQuery = {
  select,
  jsSelect: select,
  selectNode: (selector: string, root?: Foreign): Foreign => select(selector, root)[0],

  selectValue(selector: string, root?: Foreign, fallback?: unknown): Foreign {
    const node = DomQuery.selectNode(selector, root)
    node?.normalize()
    return (node instanceof Attr ? node.value : node?.firstChild?.nodeValue) || fallback
  },

  selectNumber: (selector: string, root?: Foreign, fallback?: number): number =>
    parseFloat(DomQuery.selectValue(selector, root, fallback || 0)),

  is: (nodes: Foreign, selector: string): boolean => [nodes].flat().every(node => matches(toNode(node), selector)),

  filter: (nodes: ArrayLike<Foreign>, selector: string, invert?: boolean): Foreign[] =>
    Array.from(nodes).filter(node => matches(node, selector) !== Boolean(invert)),
}
