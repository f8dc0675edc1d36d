import { builtin } from '../class/define'
import { flush } from '../components/rendering'
import type { Foreign, Options } from '../types'
import { ElementStyle } from './ElementStyle'
import { pageBox } from './geometry'
import { addUnits } from './styles'

const SIDES: Options = { t: 'top', r: 'right', b: 'bottom', l: 'left' }

/** The part of an element that measures and sizes it. */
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

  /** The room for content. */
  getStyleSize(): { width: number; height: number } {
    return this.dom === document || this.dom === document.body ? this.getViewSize() : this.getSize(true)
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
}

function sumOf(element: ElementBox, sides: string, property: (side: string) => string): number {
  return [...sides].reduce((sum, side) => sum + (parseFloat(element.getStyle(property(SIDES[side]))) || 0), 0)
}
