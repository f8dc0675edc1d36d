import { Base } from '../class/Base'
import { builtin } from '../class/define'
import { Numbers } from '../lang/Numbers'
import type { Foreign, Options } from '../types'

/** A rectangle, given by its edges in the order top, right, bottom, left. */
export class Region extends Base {
  static {
    builtin(this, 'Ext.util.Region', { alternateClassName: 'Ext.lib.Region', values: { isRegion: true } })
  }

  declare top: number
  declare right: number
  declare bottom: number
  declare left: number
  declare x: number
  declare y: number
  declare width: number
  declare height: number

  static from({ top, right, bottom, left }: Options): Region {
    return new Region(top, right, bottom, left)
  }

  construct(top: number, right: number, bottom: number, left: number): void {
    Object.assign(this, { top, right, bottom, left, x: left, y: top, 0: left, 1: top })
    Object.assign(this, { width: right - left, height: bottom - top })
  }

  contains({ x, y, left = x, top = y, right = x, bottom = y }: Options): boolean {
    return left >= this.left && right <= this.right && top >= this.top && bottom <= this.bottom
  }

  intersect(other: Region): Region | false {
    const shared = combine(this, other, Math.max, Math.min)
    return shared.width > 0 && shared.height > 0 && shared
  }

  union(other: Region): Region {
    return combine(this, other, Math.min, Math.max)
  }

  adjust(top: number, right: number, bottom: number, left: number): this {
    return this.copyFrom({
      top: this.top + top,
      right: this.right + right,
      bottom: this.bottom + bottom,
      left: this.left + left,
    })
  }

  round(): this {
    const [top, right, bottom, left] = [this.top, this.right, this.bottom, this.left].map(Math.round)
    return this.copyFrom({ top, right, bottom, left })
  }

  copyFrom({ top, right, bottom, left }: Options): this {
    Region.prototype.construct.call(this, top, right, bottom, left)
    return this
  }

  /** Cuts off what lies outside `frame`. */
  constrainTo(frame: Region): this {
    const [top, bottom] = [this.top, this.bottom].map(y => Numbers.constrain(y, frame.top, frame.bottom))
    const [left, right] = [this.left, this.right].map(x => Numbers.constrain(x, frame.left, frame.right))
    return this.copyFrom({ top, right, bottom, left })
  }

  /** Takes two numbers, or `{ x, y }`. */
  translateBy(given: Foreign, down?: number): this {
    const { x, y } = typeof given === 'object' ? given : { x: given, y: down }
    return this.adjust(y, x, y, x)
  }

  setPosition(x: number, y: number): this {
    return this.translateBy(x - this.x, y - this.y)
  }

  getOffsetsTo(other: Options): { x: number; y: number } {
    return { x: this.x - other.x, y: this.y - other.y }
  }

  getOutOfBoundOffsetX(x: number): number {
    return Numbers.constrain(x, this.left, this.right) - x
  }

  getOutOfBoundOffsetY(y: number): number {
    return Numbers.constrain(y, this.top, this.bottom) - y
  }

  /** How far a point has to move to be inside. Takes `{ x, y }`, or an axis and a number. */
  getOutOfBoundOffset(given: Foreign, value: number = 0): Foreign {
    if (typeof given === 'object')
      return { x: this.getOutOfBoundOffsetX(given.x), y: this.getOutOfBoundOffsetY(given.y) }
    return given === 'x' ? this.getOutOfBoundOffsetX(value) : this.getOutOfBoundOffsetY(value)
  }

  isOutOfBoundX(x: number): boolean {
    return this.getOutOfBoundOffsetX(x) !== 0
  }

  isOutOfBoundY(y: number): boolean {
    return this.getOutOfBoundOffsetY(y) !== 0
  }

  isOutOfBound(given: Foreign, value?: number): boolean {
    return typeof given === 'object' ? !this.contains(given) : this.getOutOfBoundOffset(given, value) !== 0
  }

  getSize(): { width: number; height: number } {
    return { width: this.width, height: this.height }
  }

  copy(): Region {
    return Region.from(this)
  }

  equals(other: Region): boolean {
    return this.contains(other) && other.contains(this)
  }
}

export class Point extends Region {
  static {
    builtin(this, 'Ext.util.Point', { alternateClassName: 'Ext.lib.Point', values: { isPoint: true } })
  }

  static fromEvent(event: Options): Point {
    const { pageX, pageY } = event.changedTouches?.[0] ?? event
    return new Point(pageX, pageY)
  }

  construct(x: number = 0, y: number = 0): void {
    super.construct(y, x, y, x)
  }

  copy(): Point {
    return new Point(this.x, this.y)
  }

  clone(): Point {
    return this.copy()
  }

  translate(x: Foreign, y?: number): this {
    return this.translateBy(x, y)
  }

  equals({ x, y }: Options): boolean {
    return this.x === x && this.y === y
  }

  roundedEquals({ x, y }: Options): boolean {
    return Math.round(this.x) === Math.round(x) && Math.round(this.y) === Math.round(y)
  }

  /** Whether a point is nearer than `threshold` on both axes. That is a number, or `{ x, y }`. */
  isCloseTo(other: Options, threshold: Foreign): boolean {
    const { x, y } = typeof threshold === 'object' ? threshold : { x: threshold, y: threshold }
    return Math.abs(this.x - other.x) < x && Math.abs(this.y - other.y) < y
  }

  isWithin(other: Options, threshold: Foreign): boolean {
    return this.isCloseTo(other, threshold)
  }

  toString(): string {
    return `Point[${this.x},${this.y}]`
  }

  getDistanceTo(other: Point): number {
    return Math.hypot(this.x - other.x, this.y - other.y)
  }

  isContainedBy(region: Region): boolean {
    return region.contains(this)
  }
}

function combine(first: Region, second: Region, near: typeof Math.min, far: typeof Math.min): Region {
  return new Region(
    near(first.top, second.top),
    far(first.right, second.right),
    far(first.bottom, second.bottom),
    near(first.left, second.left),
  )
}
