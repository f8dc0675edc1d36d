import { Base } from '../class/Base'
import { builtin } from '../class/define'
import type { Options } from '../types'

/** A rectangle, given by its edges in the order top, right, bottom, left. */
export class Region extends Base {
  static {
    builtin(this, 'Ext.util.Region', { alternateClassName: 'Ext.lib.Region', values: { isRegion: true } })
  }

  declare top: number
  declare right: number
  declare bottom: number
  declare left: number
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
    Region.prototype.construct.call(this, this.top + top, this.right + right, this.bottom + bottom, this.left + left)
    return this
  }

  translateBy(x: number, y: number): this {
    return this.adjust(y, x, y, x)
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

  construct(x: number = 0, y: number = 0): void {
    super.construct(y, x, y, x)
  }

  getDistanceTo(other: Point): number {
    return Math.hypot(this.left - other.left, this.top - other.top)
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
