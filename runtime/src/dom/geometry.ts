import { flush } from '../components/rendering'
import type { Foreign } from '../types'
import { toNode } from './nodes'

/** The box of a node, an id, an element or a component, in page coordinates. */
export function pageBox(target: Foreign): DOMRect {
  flush()
  const node = toNode(target.isComponent ? target.el : target)
  if (!node.getBoundingClientRect) return new DOMRect(scrollX, scrollY, innerWidth, innerHeight)
  const { x, y, width, height } = node.getBoundingClientRect()
  return new DOMRect(...[x + scrollX, y + scrollY, width, height].map(Math.round))
}

/** A point of a box, named by its edges: `tl`, `b`, `c` and so on. */
export function anchorOf({ x, y, width, height }: DOMRect, anchor: string): number[] {
  const share = (near: string, far: string) => (anchor.includes(near) ? 0 : anchor.includes(far) ? 1 : 0.5)
  return [x + Math.round(width * share('l', 'r')), y + Math.round(height * share('t', 'b'))]
}

/** The `[x, y]` of a step to the `left`, `right`, `top` or `up`, `bottom` or `down`. The first letter is enough. */
export function stepToward(direction: string, distance: number): number[] {
  const step = /^[ltu]/i.test(direction) ? -distance : distance
  return /^[lr]/i.test(direction) ? [step, 0] : [0, step]
}
