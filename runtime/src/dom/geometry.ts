import { flush } from '../components/rendering'
import type { Foreign } from '../types'

/** A node's box in page coordinates. */
export function pageBox(node: Foreign): DOMRect {
  flush()
  if (!node.getBoundingClientRect) return new DOMRect(scrollX, scrollY, innerWidth, innerHeight)
  const { x, y, width, height } = node.getBoundingClientRect()
  return new DOMRect(...[x + scrollX, y + scrollY, width, height].map(Math.round))
}

/** A point of a box, named by its edges: `tl`, `b`, `c` and so on. */
export function anchorOf({ x, y, width, height }: DOMRect, anchor: string): number[] {
  const share = (near: string, far: string) => (anchor.includes(near) ? 0 : anchor.includes(far) ? 1 : 0.5)
  return [x + Math.round(width * share('l', 'r')), y + Math.round(height * share('t', 'b'))]
}
