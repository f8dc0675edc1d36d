import { Base } from '../class/Base'
import { builtin } from '../class/define'
import { Numbers } from '../lang/Numbers'
import type { Foreign } from '../types'

let canvas: CanvasRenderingContext2D | undefined

/** Lets the browser read a colour in any of CSS's notations. */
function channelsOf(text: string): number[] {
  canvas ??= document.createElement('canvas').getContext('2d')!
  canvas.fillStyle = 'transparent'
  canvas.fillStyle = text
  const normal = String(canvas.fillStyle)
  return normal.startsWith('#')
    ? normal.match(/\w\w/g)!.map(hex => parseInt(hex, 16))
    : normal.match(/[\d.]+/g)!.map(Number)
}

export class Color extends Base {
  static {
    builtin(this, 'Ext.util.Color', {
      alternateClassName: 'Ext.draw.Color',
      values: { isColor: true, lightnessFactor: 0.2 },
    })
  }

  declare r: number
  declare g: number
  declare b: number
  declare a: number
  declare lightnessFactor: number

  static NONE = 'none'
  static RGBA_NONE = 'rgba(0, 0, 0, 0)'

  /** Takes a colour, its text, or its channels, listed or in an array. */
  static create(...args: Foreign[]): Color {
    if (args[0] instanceof Color) return args[0]
    return typeof args[0] === 'string' ? Color.fromString(args[0]) : new Color(...args.flat())
  }

  static fly = (...args: Foreign[]): Color => Color.create(...args)
  static fromString = (text: string): Color => new Color(...channelsOf(text))
  static fromHSL = (hue: number, saturation: number, lightness: number): Color =>
    new Color().setHSL(hue, saturation, lightness)

  construct(red: number = 0, green: number = 0, blue: number = 0, alpha?: number): void {
    this.setRGB(red, green, blue, alpha)
  }

  setRGB(red: number, green: number, blue: number, alpha: number = 1): this {
    const [r, g, b] = [red, green, blue].map(channel => Numbers.constrain(channel, 0, 255))
    return Object.assign(this, { r, g, b, a: Numbers.constrain(alpha, 0, 1) })
  }

  getGrayscale(): number {
    return this.r * 0.3 + this.g * 0.59 + this.b * 0.11
  }

  /** The hue in degrees, then saturation and lightness from 0 to 1. */
  getHSL(): number[] {
    const [r, g, b] = [this.r / 255, this.g / 255, this.b / 255]
    const [max, min] = [Math.max(r, g, b), Math.min(r, g, b)]
    const [chroma, lightness] = [max - min, (max + min) / 2]
    if (!chroma) return [0, 0, lightness]
    const sector = max === r ? (g - b) / chroma : max === g ? (b - r) / chroma + 2 : (r - g) / chroma + 4
    return [(sector * 60 + 360) % 360, chroma / (1 - Math.abs(2 * lightness - 1)), lightness]
  }

  setHSL(hue: number, givenSaturation: number, givenLightness: number): this {
    const [saturation, lightness] = [givenSaturation, givenLightness].map(value => Numbers.constrain(value, 0, 1))
    const reach = saturation * Math.min(lightness, 1 - lightness)
    const channel = (offset: number) => {
      const sector = (((offset + hue / 30) % 12) + 12) % 12
      return 255 * (lightness - reach * Numbers.constrain(Math.min(sector - 3, 9 - sector), -1, 1))
    }
    return this.setRGB(channel(0), channel(8), channel(4), this.a)
  }

  createLighter(factor: number = this.lightnessFactor): Color {
    const [hue, saturation, lightness] = this.getHSL()
    return Color.fromHSL(hue, saturation, lightness + factor)
  }

  createDarker(factor: number = this.lightnessFactor): Color {
    return this.createLighter(-factor)
  }

  toString(): string {
    const channels = [this.r, this.g, this.b].map(Math.round)
    if (this.a !== 1) return `rgba(${[...channels, this.a && this.a.toFixed(15)].join(', ')})`
    return `#${channels.map(channel => channel.toString(16).padStart(2, '0')).join('')}`
  }
}
