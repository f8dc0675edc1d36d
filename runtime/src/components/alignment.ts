// Where a box goes to line up with another, given Ext's specifications such as `tl-bl?`. All in window coordinates.

export interface Rect {
  x: number
  y: number
  width: number
  height: number
}

export type Point = [x: number, y: number]

/** Ext takes a position as a pair, or as an object with `x` and `y`. */
export function pointOf(given: Partial<Point> & { x?: number; y?: number }): Point {
  return [given.x ?? given[0], given.y ?? given[1]] as Point
}

function windowRect(): Rect {
  return { x: 0, y: 0, width: window.innerWidth, height: window.innerHeight }
}

export function rectOf(node: Element): Rect {
  return node === document.body ? windowRect() : node.getBoundingClientRect()
}

/** The first anchor is on the box and the second on the target. With `?`, the box flips and slides to stay in view. */
export function alignedPosition(box: Rect, target: Rect, specification: string, offset: Point = [0, 0]): Point {
  const anchors = specification.replace(/[?!]/g, '').split('-')
  const [own, theirs] = (anchors.length > 1 ? anchors : ['tl', anchors[0] || 'bl']).map(fractionsOf)
  const keepInView = /[?!]/.test(specification)
  const view = windowRect()
  const along = (axis: 0 | 1, start: 'x' | 'y', size: 'width' | 'height'): number => {
    const place = (mine: number, other: number, shift: number): number =>
      target[start] + target[size] * other - box[size] * mine + shift
    const fits = (at: number): boolean => at >= 0 && at + box[size] <= view[size]
    const wanted = place(own[axis], theirs[axis], offset[axis])
    if (!keepInView || fits(wanted)) return wanted
    const flipped = place(1 - own[axis], 1 - theirs[axis], -offset[axis])
    return fits(flipped) ? flipped : Math.max(0, Math.min(wanted, view[size] - box[size]))
  }
  return [along(0, 'x', 'width'), along(1, 'y', 'height')]
}

/** The nearest position at which the box lies within `bounds`. */
export function constrainedPosition({ x, y, width, height }: Rect, bounds: Rect): Point {
  return [
    Math.max(bounds.x, Math.min(x, bounds.x + bounds.width - width)),
    Math.max(bounds.y, Math.min(y, bounds.y + bounds.height - height)),
  ]
}

/** An anchor such as `tr`, or `b25` for a quarter of the way along the bottom, as fractions of the width and height. */
export function fractionsOf(anchor: string): Point {
  const rest = /\d/.test(anchor) ? Number(anchor.slice(1)) / 100 : 0.5
  const fraction = (low: string, high: string): number => (anchor.includes(low) ? 0 : anchor.includes(high) ? 1 : rest)
  return [fraction('l', 'r'), fraction('t', 'b')]
}
