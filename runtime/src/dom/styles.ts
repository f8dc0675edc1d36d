import type { Foreign } from '../types'

/** A style property's name as CSS spells it. */
export function hyphenate(name: string): string {
  return name.startsWith('--') ? name : name.replace(/[A-Z]|^m(?=s[A-Z])/g, '-$&').toLowerCase()
}

/** The name of a CSS property as React spells it. */
export function camelize(name: string): string {
  if (name.startsWith('--')) return name
  const plain = name.toLowerCase().replace(/^-ms-/, 'ms-')
  return plain.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
}

/** Gives a bare number its unit. */
export function addUnits(size: Foreign, unit: string = 'px'): string {
  return /^[-+]?[\d.]+$/.test(size) ? size + unit : (size ?? '')
}

/** The declarations in CSS text. A semicolon within quotes or parentheses, as in `url(data:…)`, ends none. */
export function parseStyles(text: string): Record<string, string> {
  const rules = text.matchAll(/([\w-]+)\s*:\s*((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])*)/g)
  return Object.fromEntries(Array.from(rules, ([, name, value]) => [name, value.trim()]))
}

/** Takes styles as text, as an object, or as a function that gives either. */
export function applyStyles(node: HTMLElement, given: Foreign): void {
  const styles = typeof given === 'function' ? given() : given
  const entries = Object.entries<Foreign>(typeof styles === 'string' ? parseStyles(styles) : (styles ?? {}))
  for (const [name, value] of entries) node.style.setProperty(hyphenate(name), value ?? '')
}
