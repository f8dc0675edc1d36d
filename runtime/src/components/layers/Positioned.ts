import type { CSSProperties } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Destroyable } from '../../class/Observable'
import { getElement } from '../../dom/DomElement'
import { isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { alignedPosition, constrainedPosition, fractionsOf, type Point, pointOf, type Rect, rectOf } from '../alignment'
import { eventedIfModern, type Length, type Side } from '../configs'
import { mergeStyles, toLength } from '../css'
import { defineComputed, nodeOf } from '../elements'
import { SIDES } from '../sides'
import { Interactive } from './Interactive'

const config = {
  x: undefined as Foreign,
  y: undefined as Foreign,
  top: eventedIfModern<Length>(null),
  right: eventedIfModern<Length>(null),
  bottom: eventedIfModern<Length>(null),
  left: eventedIfModern<Length>(null),
  centered: eventedIfModern<boolean | null>(null),
  docked: eventedIfModern<Side | null>(null),
}

export interface Positioned extends Omit<Configured<typeof config>, 'getX' | 'getY' | 'setX' | 'setY'> {}

/** The part of a component that has a position. `x` and `y` count from the element that it is positioned in. */
export abstract class Positioned extends Interactive {
  static {
    builtin(this as Foreign, 'Ext.util.Positionable', {
      config,
      values: { defaultAlign: 'tl-bl?', alignOffset: null, constrainTo: null, dock: null, weight: undefined },
    })
    defineComputed(this.prototype, 'lastBox', self => self.getBox(false, true))
  }

  declare defaultAlign: string
  declare alignOffset: Point | null
  declare constrainTo: Foreign
  declare dock: Side | null
  declare weight?: number
  declare $anchor?: Destroyable

  /** Whether a modern component has left its container's layout for a place of its own. */
  isPositioned(): boolean {
    return isModern && (Boolean(this.centered) || SIDES.some(side => toLength(this[side])))
  }

  /** Puts a modern component back into its container's layout. */
  resetPositioned(): void {
    this.setConfig({ top: null, right: null, bottom: null, left: null })
  }

  isCentered(): boolean {
    return Boolean(this.centered)
  }

  isDocked(): boolean {
    return Boolean(this.docked || this.dock)
  }

  positionStyle(): CSSProperties {
    if (this.centered) return { position: 'absolute', inset: 0, margin: 'auto' }
    const sides = isModern ? Object.fromEntries(SIDES.map(side => [side, toLength(this[side])])) : {}
    return mergeStyles({ position: 'absolute', left: toLength(this.x), top: toLength(this.y) }, sides)
  }

  updateDocked(): void {
    this.ownerCt?.redrawItems()
  }

  setDock(dock: Side): void {
    this.dock = dock
    this.updateDocked()
  }

  setRegion(region: string): void {
    Object.assign(this, { region }).updateDocked()
  }

  setBorderRegion(region: string): void {
    this.setRegion(region)
  }

  setWeight(weight: number): void {
    this.weight = weight
    this.updateDocked()
  }

  configChanged(name: string, value: unknown): void {
    super.configChanged(name, value)
    // These take a modern component out of its container's layout, or put it back.
    if (isModern && SIDES.includes(name as Side)) this.ownerCt?.redraw()
  }

  updateCentered(): void {
    this.ownerCt?.redrawItems()
  }

  /** The position on the page or, with `local`, within the parent. */
  getPosition(local?: boolean): Point {
    const node = this.elementAt()?.dom
    if (!node) return [this.x ?? 0, this.y ?? 0]
    if (local) return [node.offsetLeft, node.offsetTop]
    const { x, y } = rectOf(node)
    return [Math.round(x + window.scrollX), Math.round(y + window.scrollY)]
  }

  setPosition(x: Foreign, y?: Foreign): this {
    if (x && typeof x === 'object') return this.setPosition(...pointOf(x))
    this.x = x ?? this.x
    this.y = y ?? this.y
    if (isModern) this.centered = this.top = this.right = this.bottom = this.left = null
    this.redraw()
    if (this.rendered) this.afterSetPosition(this.x, this.y)
    return this
  }

  afterSetPosition(x: number, y: number): void {
    this.onPosition(x, y)
    this.fireEvent('move', this, x, y)
  }

  onPosition(_x: number, _y: number): void {}

  setPagePosition(x: Foreign, y?: Foreign): this {
    if (x && typeof x === 'object') return this.setPagePosition(...pointOf(x))
    const parent = this.elementAt()?.dom.offsetParent
    if (!parent || parent === document.body) return this.setPosition(x, y)
    const origin = rectOf(parent)
    const left = origin.x + window.scrollX + parent.clientLeft - parent.scrollLeft
    return this.setPosition(x - left, y - (origin.y + window.scrollY + parent.clientTop - parent.scrollTop))
  }

  getXY(): Point {
    return this.getPosition()
  }

  getX(): number {
    return isModern ? this.x : this.getPosition()[0]
  }

  getY(): number {
    return isModern ? this.y : this.getPosition()[1]
  }

  getLocalXY(): Point {
    return this.getPosition(true)
  }

  getLocalX(): number {
    return this.getPosition(true)[0]
  }

  getLocalY(): number {
    return this.getPosition(true)[1]
  }

  setXY(x: Foreign, y?: Foreign): this {
    return this.setPagePosition(x, y)
  }

  setX(x: number): this {
    return isModern ? this.setPosition(x) : this.setPagePosition(x, this.getY())
  }

  setY(y: number): this {
    return isModern ? this.setPosition(undefined, y) : this.setPagePosition(this.getX(), y)
  }

  setLocalXY(x: Foreign, y?: Foreign): this {
    return this.setPosition(x, y)
  }

  setLocalX(x: number): this {
    return this.setPosition(x)
  }

  setLocalY(y: number): this {
    return this.setPosition(undefined, y)
  }

  getBox(_contentBox?: boolean, local?: boolean): Options {
    const [x, y] = this.getPosition(local)
    const { width, height } = this.getOuterSize()
    return { x, y, 0: x, 1: y, width, height, left: x, top: y, right: x + width, bottom: y + height }
  }

  getRegion(): Options {
    return this.getBox()
  }

  setBox({ x, y, width, height }: Rect): this {
    return this.setSize(width, height).setPagePosition(x, y)
  }

  updateBox(box: Rect): this {
    return this.setBox(box)
  }

  getOffsetsTo(target: Foreign): Point {
    const [own, other] = [this, target].map(each => rectOf(nodeOf(each)!))
    return [Math.round(own.x - other.x), Math.round(own.y - other.y)]
  }

  /** Where an anchor such as `br` is on the page or, with `local`, within the component. */
  getAnchorXY(anchor = 'tl', local?: boolean): Point {
    const [across, down] = fractionsOf(anchor)
    const [x, y] = local ? [0, 0] : this.getPosition()
    const { width, height } = this.getOuterSize()
    return [x + Math.round(width * across), y + Math.round(height * down)]
  }

  getAlignToXY(target: Foreign, alignment?: string | null, offset?: Point | null): Point {
    const area = typeof target.x === 'number' && !target.isComponent ? target : rectOf(nodeOf(target)!)
    const own = { x: 0, y: 0, ...this.getOuterSize() }
    const [x, y] = alignedPosition(own, area, alignment ?? this.defaultAlign, offset ?? this.alignOffset ?? undefined)
    return [Math.round(x + window.scrollX), Math.round(y + window.scrollY)]
  }

  alignTo(target: Foreign, alignment?: string | null, offset?: Point | null): this {
    return this.setPagePosition(this.getAlignToXY(target, alignment, offset))
  }

  anchorTo(target: Foreign, alignment?: string, offset?: Point, _animation?: unknown, followScroll?: unknown): this {
    const align = (): unknown => nodeOf(target) && this.alignTo(target, alignment, offset)
    this.clearAnchor()
    this.$anchor = this.mon(getElement(window), { resize: align, ...(followScroll ? { scroll: align } : {}) })
    align()
    return this
  }

  clearAnchor(): this {
    this.$anchor?.destroy()
    this.$anchor = undefined
    return this
  }

  removeAnchor(): this {
    return this.clearAnchor()
  }

  /** The element that a floating component is centered in and kept within. */
  boundingNode(): HTMLElement {
    return nodeOf(this.constrainTo) ?? this.$node?.offsetParent ?? (document.body as Foreign)
  }

  center(): this {
    return this.rendered ? this.alignTo(this.boundingNode(), 'c-c?') : this
  }

  doConstrain(bounds?: Foreign): void {
    const node = this.elementAt()?.dom
    if (!node) return
    const now = rectOf(node)
    const [x, y] = constrainedPosition(now, rectOf(nodeOf(bounds) ?? this.boundingNode()))
    if (x !== now.x || y !== now.y) this.setPagePosition(x + window.scrollX, y + window.scrollY)
  }
}
