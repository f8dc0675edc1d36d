import { Base } from '../../class/Base'
import { builtin } from '../../class/define'
import type { Foreign } from '../../types'

const clamp = (value: number, top = 1): number => Math.min(top, Math.max(0, value))
let parser: CanvasRenderingContext2D | undefined

export class Color extends Base {
  static {
    builtin(this, 'Ext.util.Color', {
      alternateClassName: 'Ext.draw.Color',
      values: { isColor: true, lightnessFactor: 0.2 },
    })
  }

  static NONE = 'none'
  static RGBA_NONE = 'rgba(0, 0, 0, 0)'

  declare r: number
  declare g: number
  declare b: number
  declare a: number
  declare lightnessFactor: number

  /** Takes any CSS colour. The browser parses it. */
  static fromString(text: string): Color {
    parser ??= document.createElement('canvas').getContext('2d')!
    parser.fillStyle = 'transparent'
    parser.fillStyle = text
    const parsed = parser.fillStyle
    const parts = parsed.startsWith('#')
      ? parsed.match(/\w\w/g)!.map(pair => parseInt(pair, 16))
      : parsed.match(/[\d.]+/g)!
    return new Color(...parts.map(Number))
  }

  static fromHSL(hue: number, saturation: number, lightness: number): Color {
    return new Color().setHSL(hue, saturation, lightness)
  }

  static create(...args: Foreign[]): Color {
    return args[0]?.isColor
      ? args[0]
      : typeof args[0] === 'string'
        ? Color.fromString(args[0])
        : new Color(...args.flat())
  }

  static fly(...args: Foreign[]): Color {
    return Color.create(...args)
  }

  construct(red = 0, green = 0, blue = 0, alpha = 1): void {
    this.setRGB(red, green, blue, alpha)
  }

  setRGB(red: number, green: number, blue: number, alpha = 1): this {
    return Object.assign(this, { r: clamp(red, 255), g: clamp(green, 255), b: clamp(blue, 255), a: clamp(alpha) })
  }

  getGrayscale(): number {
    return this.r * 0.3 + this.g * 0.59 + this.b * 0.11
  }

  /** From 0 to 100, by the W3C's weights. */
  getBrightness(): number {
    return (this.r * 299 + this.g * 587 + this.b * 114) / 2550
  }

  getHSV(): [number, number, number] {
    const [low, high] = [Math.min(this.r, this.g, this.b), Math.max(this.r, this.g, this.b)]
    return [this.getHSL()[0], high && (high - low) / high, high / 255]
  }

  setHSV(hue: number, saturation: number, value: number): this {
    const lightness = value * (1 - saturation / 2)
    const reach = Math.min(lightness, 1 - lightness)
    return this.setHSL(hue, reach && (value - lightness) / reach, lightness)
  }

  setFromString(text: string): this {
    const { r, g, b, a } = Color.fromString(text)
    return this.setRGB(r, g, b, a)
  }

  getHSL(): [number, number, number] {
    const [red, green, blue] = [this.r / 255, this.g / 255, this.b / 255]
    const [low, high] = [Math.min(red, green, blue), Math.max(red, green, blue)]
    const [spread, lightness] = [high - low, (high + low) / 2]
    if (!spread) return [0, 0, lightness]
    const sixths =
      high === red ? (green - blue) / spread : high === green ? 2 + (blue - red) / spread : 4 + (red - green) / spread
    return [(sixths * 60 + 360) % 360, spread / (1 - Math.abs(2 * lightness - 1)), lightness]
  }

  setHSL(hue: number, saturation: number, lightness: number): this {
    const reach = saturation * Math.min(lightness, 1 - lightness)
    const channel = (offset: number): number => {
      const turn = (offset + hue / 30) % 12
      return 255 * (lightness - reach * Math.max(-1, Math.min(turn - 3, 9 - turn, 1)))
    }
    return this.setRGB(channel(0), channel(8), channel(4))
  }

  lighten(factor = this.lightnessFactor): void {
    const { r, g, b, a } = this.createLighter(factor)
    this.setRGB(r, g, b, a)
  }

  darken(factor = this.lightnessFactor): void {
    this.lighten(-factor)
  }

  createLighter(factor = this.lightnessFactor): Color {
    const [hue, saturation, lightness] = this.getHSL()
    return Object.assign(Color.fromHSL(hue, saturation, clamp(lightness + factor)), { a: this.a })
  }

  createDarker(factor = this.lightnessFactor): Color {
    return this.createLighter(-factor)
  }

  toHex(): string {
    return `#${[this.r, this.g, this.b].map(part => Math.round(part).toString(16).padStart(2, '0')).join('')}`
  }

  toString(): string {
    return this.a === 1 ? this.toHex() : `rgba(${[this.r, this.g, this.b].map(Math.round).join(', ')}, ${this.a})`
  }
}
