import { builtin } from '../class/define'
import { flush } from '../components/rendering'
import type { Foreign, Options } from '../types'
import { Region } from '../util/Region'
import { ElementStyle } from './ElementStyle'
import { toNode } from './nodes'
import { addUnits } from './styles'

const SIDES: Options = { t: 'top', r: 'right', b: 'bottom', l: 'left' }

/** A node's box in page coordinates. */
function pageBox(node: Foreign): DOMRect {
  flush()
  if (!node.getBoundingClientRect) return new DOMRect(scrollX, scrollY, innerWidth, innerHeight)
  const { x, y, width, height } = node.getBoundingClientRect()
  return new DOMRect(...[x + scrollX, y + scrollY, width, height].map(Math.round))
}

/** A point of a box, named by its edges: `tl`, `b`, `c` and so on. */
function anchorOf({ x, y, width, height }: DOMRect, anchor: string): number[] {
  const share = (near: string, far: string) => (anchor.includes(near) ? 0 : anchor.includes(far) ? 1 : 0.5)
  return [x + Math.round(width * share('l', 'r')), y + Math.round(height * share('t', 'b'))]
}

/** The part of an element that measures, sizes, places and scrolls it. */
export abstract class ElementBox extends ElementStyle {
  static {
    builtin(this as Foreign, 'Ext.dom.ElementBox')
  }

  getPadding(sides: string): number {
    return sumOf(this, sides, side => `padding-${side}`)
  }

  getBorderWidth(sides: string): number {
    return sumOf(this, sides, side => `border-${side}-width`)
  }

  getFrameWidth(sides: string): number {
    return this.getPadding(sides) + this.getBorderWidth(sides)
  }

  getMargin(sides?: string): Foreign {
    if (sides) return sumOf(this, sides, side => `margin-${side}`)
    return Object.fromEntries(
      Object.keys(SIDES).flatMap(key => [key, SIDES[key]].map(name => [name, this.getMargin(key)])),
    )
  }

  getWidth(content?: boolean): number {
    return Math.max(0, pageBox(this.dom).width - (content ? this.getFrameWidth('lr') : 0))
  }

  getHeight(content?: boolean): number {
    return Math.max(0, pageBox(this.dom).height - (content ? this.getFrameWidth('tb') : 0))
  }

  getSize(content?: boolean): { width: number; height: number } {
    return { width: this.getWidth(content), height: this.getHeight(content) }
  }

  getViewSize(): { width: number; height: number } {
    flush()
    const node = this.dom.nodeType === 1 && this.dom !== document.body ? this.dom : null
    return { width: node?.clientWidth ?? innerWidth, height: node?.clientHeight ?? innerHeight }
  }

  setWidth(width: Foreign): this {
    return this.setStyle('width', addUnits(width))
  }

  setHeight(height: Foreign): this {
    return this.setStyle('height', addUnits(height))
  }

  setMinWidth(width: Foreign): this {
    return this.setStyle('min-width', addUnits(width))
  }

  setMinHeight(height: Foreign): this {
    return this.setStyle('min-height', addUnits(height))
  }

  setMaxWidth(width: Foreign): this {
    return this.setStyle('max-width', addUnits(width))
  }

  setMaxHeight(height: Foreign): this {
    return this.setStyle('max-height', addUnits(height))
  }

  setSize(width: Foreign, height?: Foreign): this {
    return width && typeof width === 'object'
      ? this.setSize(width.width, width.height)
      : this.setWidth(width).setHeight(height)
  }

  getXY(): number[] {
    return anchorOf(pageBox(this.dom), 'tl')
  }

  getX(): number {
    return this.getXY()[0]
  }

  getY(): number {
    return this.getXY()[1]
  }

  getLocalX(): number {
    return parseFloat(this.getStyle('left')) || 0
  }

  getLocalY(): number {
    return parseFloat(this.getStyle('top')) || 0
  }

  getLocalXY(): number[] {
    return [this.getLocalX(), this.getLocalY()]
  }

  getLeft(local?: boolean): number {
    return local ? this.getLocalX() : this.getX()
  }

  getTop(local?: boolean): number {
    return local ? this.getLocalY() : this.getY()
  }

  getRight(local?: boolean): number {
    return this.getLeft(local) + this.getWidth()
  }

  getBottom(local?: boolean): number {
    return this.getTop(local) + this.getHeight()
  }

  getBox(content?: boolean, local?: boolean): Options {
    const x = this.getLeft(local) + (content ? this.getFrameWidth('l') : 0)
    const y = this.getTop(local) + (content ? this.getFrameWidth('t') : 0)
    const { width, height } = this.getSize(content)
    return { x, y, 0: x, 1: y, left: x, top: y, width, height, right: x + width, bottom: y + height }
  }

  getRegion(content?: boolean): Region {
    return Region.from(this.getBox(content))
  }

  getOffsetsTo(other: Foreign): number[] {
    const { x, y } = pageBox(toNode(other))
    return [this.getX() - x, this.getY() - y]
  }

  setLeft(left: Foreign): this {
    return this.setStyle('left', addUnits(left))
  }

  setTop(top: Foreign): this {
    return this.setStyle('top', addUnits(top))
  }

  setRight(right: Foreign): this {
    return this.setStyle('right', addUnits(right))
  }

  setBottom(bottom: Foreign): this {
    return this.setStyle('bottom', addUnits(bottom))
  }

  /** Makes the element a frame for positioned children, if it is not one. */
  position(kind?: string, zIndex?: number): void {
    if (kind || this.isStyle('position', 'static')) this.setStyle('position', kind || 'relative')
    if (zIndex) this.setZIndex(zIndex)
  }

  translate(x: number = 0, y: number = 0): void {
    this.setStyle('transform', `translate(${x}px, ${y}px)`)
  }

  setLocalXY(x: Foreign, y?: Foreign): this {
    return Array.isArray(x) ? this.setLocalXY(x[0], x[1]) : this.setLeft(x).setTop(y)
  }

  /** Moves the element to a point of the page. */
  setXY([x, y]: number[]): this {
    this.position()
    return this.setLocalXY(this.getLocalX() + x - this.getX(), this.getLocalY() + y - this.getY())
  }

  setX(x: number): this {
    return this.setXY([x, this.getY()])
  }

  setY(y: number): this {
    return this.setXY([this.getX(), y])
  }

  moveTo(x: number, y: number): this {
    return this.setXY([x, y])
  }

  setBox(box: Options): this {
    return this.setSize(box).setXY([box.x ?? box.left, box.y ?? box.top])
  }

  getAnchorXY(anchor: string = 'tl'): number[] {
    return anchorOf(pageBox(this.dom), anchor)
  }

  /** `position` names this element's point and then the other's, as in `tl-bl`. A closing `?` keeps it in view. */
  getAlignToXY(other: Foreign, position: string = 'tl-bl', offsets: number[] = [0, 0]): number[] {
    const anchors = position.replace('?', '').split('-')
    const [own, theirs] = anchors.length > 1 ? anchors : ['tl', anchors[0] || 'bl']
    const box = pageBox(this.dom)
    const [from, to] = [anchorOf(box, own), anchorOf(pageBox(toNode(other)), theirs)]
    const point = [box.x, box.y].map((start, axis) => start + to[axis] - from[axis] + (offsets?.[axis] ?? 0))
    if (!position.endsWith('?')) return point
    const limits = [scrollX + innerWidth - box.width, scrollY + innerHeight - box.height]
    return point.map((value, axis) => Math.max(0, Math.min(value, limits[axis])))
  }

  alignTo(other: Foreign, position?: string, offsets?: number[]): this {
    return this.setXY(this.getAlignToXY(other, position, offsets))
  }

  center(within: Foreign = document): this {
    return this.alignTo(within, 'c-c')
  }

  isScrollable(): boolean {
    return this.dom.scrollHeight > this.dom.clientHeight || this.dom.scrollWidth > this.dom.clientWidth
  }

  getScroll(): { left: number; top: number } {
    const isPage = this.dom === document || this.dom === document.body
    return isPage ? { left: scrollX, top: scrollY } : { left: this.dom.scrollLeft, top: this.dom.scrollTop }
  }

  getScrollTop(): number {
    return this.getScroll().top
  }

  getScrollLeft(): number {
    return this.getScroll().left
  }

  setScrollTop(top: number): this {
    return this.scrollTo('top', top)
  }

  setScrollLeft(left: number): this {
    return this.scrollTo('left', left)
  }

  scrollTo(side: string, value: number, animate?: unknown): this {
    flush()
    this.dom.scrollTo({ [/top/i.test(side) ? 'top' : 'left']: value, behavior: animate ? 'smooth' : 'instant' })
    return this
  }

  scrollBy(x: Foreign, y?: number): this {
    this.dom.scrollBy(...(typeof x === 'number' ? [x, y] : [x.x ?? x[0], x.y ?? x[1]]))
    return this
  }

  /** Says whether the element has moved. */
  scroll(direction: string, distance: number): boolean {
    const before = this.getScroll()
    const step = /^[ltu]/.test(direction) ? -distance : distance
    this.scrollBy(/^[lr]/.test(direction) ? [step, 0] : [0, step])
    return before.left !== this.getScrollLeft() || before.top !== this.getScrollTop()
  }

  scrollIntoView(): this {
    flush()
    this.dom.scrollIntoView({ block: 'nearest', inline: 'nearest' })
    return this
  }
}

function sumOf(element: ElementBox, sides: string, property: (side: string) => string): number {
  return [...sides].reduce((sum, side) => sum + (parseFloat(element.getStyle(property(SIDES[side]))) || 0), 0)
}
