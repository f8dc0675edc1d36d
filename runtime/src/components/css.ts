// Ext's ways of writing classes, lengths and styles, as React takes them.
import type { CSSProperties } from 'react'
import { parseStyles } from '../dom/styles'
import type { Foreign } from '../types'

export function classes(...names: unknown[]): string {
  return classList(names).join(' ')
}

/** The names in a string, or in nested arrays of strings. */
export function classList(given: unknown): string[] {
  if (Array.isArray(given)) return given.flatMap(classList)
  return typeof given === 'string' ? given.split(/\s+/).filter(Boolean) : []
}

export function toLength(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? `${value}px` : undefined
  if (typeof value !== 'string' || !value) return undefined
  return /^-?[\d.]+$/.test(value) ? `${value}px` : value
}

/** A margin or padding: `5`, `'5 10'`, `{ top: 5 }`, or `true` for the theme's own. */
export function toSpacing(value: Foreign): string | undefined {
  if (value === true) return '10px'
  if (typeof value === 'string') {
    const sides = value.split(/[\s,;]+/).filter(Boolean)
    return sides.map(toLength).join(' ') || undefined
  }
  if (!value || typeof value !== 'object') return toLength(value)
  return [value.top, value.right, value.bottom, value.left].map(side => toLength(side ?? 0)).join(' ')
}

/** Reads a style that is CSS text, an object with keys in either spelling, or a function that returns one. */
export function parseStyle(given: Foreign): CSSProperties {
  if (!given) return {}
  if (typeof given === 'function') return parseStyle(given())
  const style: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(typeof given === 'string' ? parseStyles(given) : given)) {
    if (value === null || value === undefined || Number.isNaN(value)) continue
    style[propertyName(name)] = typeof value === 'string' ? value.replace(/\s*(!important)?\s*;?\s*$/, '') : value
  }
  return style
}

function propertyName(name: string): string {
  if (name.startsWith('--')) return name
  return name.replace(/^-ms-/, 'ms-').replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase())
}

/** Lays styles over each other. Unlike a spread, it lets no `undefined` hide an earlier value. */
export function mergeStyles(...styles: (CSSProperties | false | null | undefined)[]): CSSProperties {
  return Object.fromEntries(
    styles.flatMap(style => Object.entries(style || {})).filter(([, value]) => value !== undefined),
  )
}
