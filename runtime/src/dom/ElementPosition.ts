import { builtin } from '../class/define'
import type { Destroyable } from '../class/Observable'
import { isLegacy } from '../edition'
import type { Callback, Foreign, Options } from '../types'
import { Region } from '../util/Region'
import { ElementBox } from './ElementBox'
import { anchorOf, pageBox, stepToward } from './geometry'
import { toNode } from './nodes'
import { addUnits } from './styles'

/** The part of an element that tells where it is, and moves it. */
export abstract class ElementPosition extends ElementBox {
  static {
    builtin(this as Foreign, 'Ext.dom.ElementPosition')
  }

  declare $anchor?: Destroyable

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
    const { x, y } = pageBox(other)
    return [this.getX() - x, this.getY() - y]
  }

  /** The region within the borders, the padding and the scrollbars. */
  getViewRegion(): Region {
    const padding = (side: string) => this.getPadding(side)
    return this.getClientRegion().adjust(padding('t'), -padding('r'), -padding('b'), padding('l'))
  }

  /** The region within the borders and the scrollbars. */
  getClientRegion(): Region {
    const isPage = this.dom.nodeType !== 1 || this.dom === document.body
    const [left, top] = isPage
      ? [scrollX, scrollY]
      : [this.getX() + this.dom.clientLeft, this.getY() + this.dom.clientTop]
    const { width, height } = this.getViewSize()
    return new Region(top, left + width, top + height, left)
  }

  /** How far the element has to move to lie within a region or an element, or false if it does. */
  getConstrainVector(within?: Foreign, proposed: number[] = this.getXY()): number[] | false {
    const frame: Region = within?.isRegion
      ? within
      : this.adopt(toNode(within?.el ?? within) ?? this.dom.parentNode).getViewRegion()
    const { width, height } = this.getSize()
    const [x, y] = proposed
    // Where it does not fit, its top left corner counts.
    const vector = [
      Math.max(frame.left, Math.min(x, frame.right - width)) - x,
      Math.max(frame.top, Math.min(y, frame.bottom - height)) - y,
    ]
    return vector.some(Boolean) && vector
  }

  /** The `left` and `top` that would put the element at a point of the page. */
  translatePoints(x: Foreign, y?: number): { left: number; top: number } {
    const point: number[] = Array.isArray(x) ? x : [x, y]
    return { left: this.getLocalX() + point[0] - this.getX(), top: this.getLocalY() + point[1] - this.getY() }
  }

  /** The styles that place the element, for `setPositioning` to restore. */
  getPositioning(): Options {
    return this.getStyle(['left', 'top', 'position', 'z-index'])
  }

  setPositioning(styles: Options): this {
    return this.setStyle(styles)
  }

  clearPositioning(value: string = ''): this {
    return this.setStyle({ left: value, right: value, top: value, bottom: value, 'z-index': '', position: 'static' })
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
  position(kind?: string, zIndex?: number, x?: number, y?: number): void {
    if (kind || this.isStyle('position', 'static')) this.setStyle('position', kind || 'relative')
    if (zIndex) this.setZIndex(zIndex)
    if (x || y) this.setXY([x || this.getX(), y || this.getY()])
  }

  translate(x: number = 0, y: number = 0): void {
    this.setStyle('transform', `translate(${x}px, ${y}px)`)
  }

  setLocalXY(x: Foreign, y?: Foreign): this {
    return Array.isArray(x) ? this.setLocalXY(x[0], x[1]) : this.setLeft(x).setTop(y)
  }

  /** Moves the element to a point of the page. */
  setXY(point: number[]): this {
    this.position()
    const { left, top } = this.translatePoints(point)
    return this.setLocalXY(left, top)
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

  move(direction: string, distance: number): this {
    const [x, y] = stepToward(direction, distance)
    return this.setXY([this.getX() + x, this.getY() + y])
  }

  setBox(box: Options): this {
    return this.setSize(box).setXY([box.x ?? box.left, box.y ?? box.top])
  }

  setBounds(x: number, y: number, width: Foreign, height: Foreign): this {
    return this.setBox({ x, y, width, height })
  }

  setRegion({ left, top, right, bottom }: Options): this {
    return this.setBounds(left, top, right - left, bottom - top)
  }

  /** Makes an element to stand in for this one, from a class name or a spec. Since Ext 4 it starts hidden. */
  createProxy(spec: Foreign, parent?: Foreign, matchBox?: boolean): Foreign {
    const given = typeof spec === 'object' ? spec : { cls: spec }
    const proxy =
      isLegacy && !parent ? this.insertSibling(given) : this.adopt(parent || document.body).createChild(given)
    if (matchBox) proxy.setBox(this.getBox())
    return isLegacy ? proxy : proxy.enableDisplayMode().hide()
  }

  getAnchorXY(anchor: string = 'tl'): number[] {
    return anchorOf(pageBox(this.dom), anchor)
  }

  /** `position` names this element's point and then the other's, as in `tl-bl`. A closing `?` keeps it in view. */
  getAlignToXY(other: Foreign, position: string = 'tl-bl', offsets: number[] = [0, 0]): number[] {
    const anchors = position.replace('?', '').split('-')
    const [own, theirs] = anchors.length > 1 ? anchors : ['tl', anchors[0] || 'bl']
    const box = pageBox(this.dom)
    const [from, to] = [anchorOf(box, own), anchorOf(pageBox(other), theirs)]
    const point = [box.x, box.y].map((start, axis) => start + to[axis] - from[axis] + (offsets?.[axis] ?? 0))
    if (!position.endsWith('?')) return point
    const limits = [scrollX + innerWidth - box.width, scrollY + innerHeight - box.height]
    return point.map((value, axis) => Math.max(0, Math.min(value, limits[axis])))
  }

  alignTo(other: Foreign, position?: string, offsets?: number[], _animation?: unknown): this {
    return this.setXY(this.getAlignToXY(other, position, offsets))
  }

  /** Aligns the element now, and again whenever the window is resized, or with `followScroll` scrolled. */
  anchorTo(
    other: Foreign,
    position?: string,
    offsets?: number[],
    animation?: unknown,
    followScroll?: boolean | number,
    done?: Callback,
  ): this {
    const align = (): void => {
      if (!toNode(other.el ?? other)) return
      this.alignTo(other, position, offsets, animation)
      done?.call(this)
    }
    this.removeAnchor()
    this.$anchor = this.mon(this.adopt(window), { resize: align, ...(followScroll && { scroll: align }) })
    align()
    return this
  }

  removeAnchor(): this {
    this.$anchor?.destroy()
    this.$anchor = undefined
    return this
  }

  /** Where the element would be in the middle of the window. */
  getCenterXY(): number[] {
    return this.getAlignToXY(document, 'c-c')
  }

  center(within: Foreign = document): this {
    return this.alignTo(within, 'c-c')
  }
}
