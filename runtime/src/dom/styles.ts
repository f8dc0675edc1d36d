import type { Foreign, Options } from '../types'

export function hyphenate(name: string): string {
  return name.startsWith('--') ? name : name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)
}

/** Gives a bare number its unit. */
export function addUnits(size: Foreign, unit: string = 'px'): string {
  return /^[-+]?[\d.]+$/.test(size) ? size + unit : (size ?? '')
}

export function parseStyles(text: string): Options {
  const rules = text.matchAll(/([\w-]+)\s*:\s*((?:\([^)]*\)|[^;])*)/g)
  return Object.fromEntries(Array.from(rules, ([, name, value]) => [name, value.trim()]))
}

/** Takes styles as text, as an object, or as a function that gives either. */
export function applyStyles(node: HTMLElement, given: Foreign): void {
  const styles = typeof given === 'function' ? given() : given
  for (const [name, value] of Object.entries<Foreign>(
    typeof styles === 'string' ? parseStyles(styles) : (styles ?? {}),
  )) {
    node.style.setProperty(hyphenate(name), value ?? '')
  }
}
