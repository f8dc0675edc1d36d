// What all that shows a tree does with its nodes.
import type { Foreign } from '../types'

export function visibleChildrenOf(node: Foreign): Foreign[] {
  return node?.childNodes.filter((child: Foreign) => child.get('visible')) ?? []
}

export function collapseSiblings(node: Foreign): void {
  for (const sibling of node.parentNode?.childNodes ?? []) if (sibling !== node) sibling.collapse()
}
