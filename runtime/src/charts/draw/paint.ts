// Turns the attributes of Ext's sprites into those of SVG.
import type { CSSProperties } from 'react'
import type { Options } from '../../types'
import { Color } from './Color'

export const TEXT_COLOR = '#5f6b7c'

const colorOf = (value: unknown): string | undefined =>
  value ? String((value as Options).stops?.[0].color ?? value) : undefined

export function paintOf(attributes: Options): Options {
  const { fillStyle, fill, color, strokeStyle, stroke, lineWidth, lineDash, opacity, globalAlpha } = attributes
  const paint = {
    fill: colorOf(fillStyle ?? fill ?? color),
    stroke: colorOf(strokeStyle ?? stroke),
    strokeWidth: lineWidth ?? attributes['stroke-width'],
    strokeDasharray: lineDash?.join(' '),
    opacity: opacity ?? globalAlpha,
    fillOpacity: attributes.fillOpacity,
    strokeOpacity: attributes.strokeOpacity,
  }
  return Object.fromEntries(Object.entries(paint).filter(([, value]) => value !== undefined))
}

/** The colour of text that can be read on a sprite. */
export function contrastTo(attributes: Options): Options {
  const { fill, opacity = 1, fillOpacity = 1 } = paintOf(attributes)
  const color = Color.fromString(fill ?? 'none')
  return (255 - color.getGrayscale()) * color.a * opacity * fillOpacity > 115 ? { color: 'white' } : {}
}

export function fontOf({ font, fontSize, fontFamily, fontWeight, fontStyle }: Options): CSSProperties {
  return font ? { font } : { fontSize: fontSize ?? 12, fontFamily, fontWeight, fontStyle }
}

/** The props of an axis's tick labels. */
export function tickStyleOf(label: Options | null): Options {
  return { fill: paintOf(label ?? {}).fill ?? TEXT_COLOR, style: fontOf(label ?? {}) }
}

export function degreesOf({ rotate, rotation = rotate, rotationRads = rotation?.rads }: Options): number {
  return rotationRads ? (rotationRads * 180) / Math.PI : (rotation?.degrees ?? (Number(rotation) || 0))
}

export function transformOf(attributes: Options): string {
  const { translate, translation = translate, scale, scaling = scale } = attributes
  const shift = [attributes.translationX ?? translation?.x ?? 0, attributes.translationY ?? translation?.y ?? 0]
  const stretch = ['x', 'y'].map(
    axis => attributes[`scaling${axis.toUpperCase()}`] ?? scaling?.[axis] ?? (Number(scaling) || 1),
  )
  return `translate(${shift}) rotate(${degreesOf(attributes)}) scale(${stretch})`
}
