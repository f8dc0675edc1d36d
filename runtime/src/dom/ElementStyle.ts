import { builtin } from '../class/define'
import { classList } from '../components/css'
import { flush } from '../components/rendering'
import { isModern } from '../edition'
import type { Callback, Foreign, Options } from '../types'
import { ElementTree } from './ElementTree'
import { addUnits, applyStyles, hyphenate } from './styles'

export const visibilityModes = { VISIBILITY: 1, DISPLAY: 2, OFFSETS: 3, CLIP: 4 }

function affixed(names: Foreign, prefix?: string | null, suffix?: string): string[] {
  return classList(names).map(name => [prefix, name, suffix].filter(Boolean).join('-'))
}

/** The part of an element that deals with classes, styles and visibility. */
export abstract class ElementStyle extends ElementTree {
  static {
    builtin(this as Foreign, 'Ext.dom.ElementStyle', {
      values: { visibilityMode: visibilityModes[isModern ? 'DISPLAY' : 'VISIBILITY'] },
    })
  }

  declare visibilityMode: number

  addCls(names: Foreign, prefix?: string | null, suffix?: string): this {
    this.dom.classList.add(...affixed(names, prefix, suffix))
    return this
  }

  removeCls(names: Foreign, prefix?: string | null, suffix?: string): this {
    this.dom.classList.remove(...affixed(names, prefix, suffix))
    return this
  }

  toggleCls(names: Foreign, state?: boolean): this {
    for (const name of classList(names)) this.dom.classList.toggle(name, state)
    return this
  }

  replaceCls(old: Foreign, next: Foreign, prefix?: string | null, suffix?: string): this {
    return this.removeCls(old, prefix, suffix).addCls(next, prefix, suffix)
  }

  swapCls(first: string, second: string, showFirst: boolean = true): this {
    return this.toggleCls(first, showFirst).toggleCls(second, !showFirst)
  }

  setCls(names: Foreign): this {
    this.dom.className = classList(names).join(' ')
    return this
  }

  hasCls(name: string): boolean {
    flush()
    return this.dom.classList.contains(name)
  }

  /** Adds a class, and takes it from the siblings. */
  radioCls(names: Foreign): this {
    for (const sibling of this.dom.parentNode.children) sibling.classList.remove(...classList(names))
    return this.addCls(names)
  }

  addClsOnOver(name: string, test?: Callback, scope?: Foreign): this {
    return holdClass(this, name, 'mouseenter', 'mouseleave', test?.bind(scope ?? this))
  }

  addClsOnFocus(name: string, test?: Callback, scope?: Foreign): this {
    return holdClass(this, name, 'focus', 'blur', test?.bind(scope ?? this))
  }

  addClsOnClick(name: string, test?: Callback, scope?: Foreign): this {
    return holdClass(this, name, 'mousedown', 'mouseup', test?.bind(scope ?? this), this.adopt(document))
  }

  /** The computed value, or for several names an object of them. */
  getStyle(name: string | string[], inline?: boolean): Foreign {
    if (Array.isArray(name)) return Object.fromEntries(name.map(each => [each, this.getStyle(each, inline)]))
    flush()
    const own = this.dom.style.getPropertyValue(hyphenate(name))
    return inline ? own : getComputedStyle(this.dom).getPropertyValue(hyphenate(name)) || own
  }

  getStyles(...names: string[]): Options {
    return this.getStyle(names)
  }

  /** A style's colour as six hexadecimal digits, or `fallback` where it has none. */
  getColor(name: string, fallback?: string, prefix: string = '#'): string | undefined {
    const [red, green, blue, alpha] = /^rgba?\((.*)\)$/.exec(this.getStyle(name))?.[1].split(',').map(Number) ?? []
    if (red === undefined || alpha === 0) return fallback
    return prefix + ((red << 16) | (green << 8) | blue).toString(16).padStart(6, '0')
  }

  getStyleValue(name: string): string {
    return this.getStyle(name, true)
  }

  isStyle(name: string, value: string): boolean {
    return this.getStyle(name) === value
  }

  setStyle(name: string | Options, value?: Foreign): this {
    return this.applyStyles(typeof name === 'string' ? { [name]: value } : name)
  }

  applyStyles(styles: Foreign): this {
    applyStyles(this.dom, styles)
    return this
  }

  setOpacity(opacity: number): this {
    return this.setStyle('opacity', opacity)
  }

  clearOpacity(): this {
    return this.setStyle('opacity', '')
  }

  setZIndex(index: number): this {
    return this.setStyle('z-index', index)
  }

  getZIndex(): number {
    return parseInt(this.getStyle('z-index'))
  }

  setMargin(sizes: Foreign): this {
    return this.setStyle('margin', sidesOf(sizes))
  }

  setPadding(sizes: Foreign): this {
    return this.setStyle('padding', sidesOf(sizes))
  }

  selectable(): this {
    return this.setStyle('user-select', 'text')
  }

  unselectable(): this {
    return this.setStyle('user-select', 'none')
  }

  clip(): this {
    return this.setStyle('overflow', 'hidden')
  }

  unclip(): this {
    return this.setStyle('overflow', '')
  }

  /** The browser repaints by itself. */
  repaint(): this {
    return this
  }

  getVisibilityMode(): number {
    return this.visibilityMode
  }

  setVisibilityMode(mode: number): this {
    this.visibilityMode = mode
    return this
  }

  enableDisplayMode(): this {
    return this.setVisibilityMode(visibilityModes.DISPLAY)
  }

  setDisplayed(display: boolean | string): this {
    return this.setStyle('display', display === true ? '' : display || 'none')
  }

  isDisplayed(): boolean {
    return !this.isStyle('display', 'none')
  }

  setVisible(visible: boolean, _animation?: unknown): this {
    if (visible && this.dom.style.display === 'none') this.setDisplayed(true)
    if (visible) return this.setStyle('visibility', '')
    // The modes other than `DISPLAY` leave the element its size.
    return this.visibilityMode === visibilityModes.DISPLAY
      ? this.setDisplayed(false)
      : this.setStyle('visibility', 'hidden')
  }

  isVisible(deep?: boolean): boolean {
    return this.isDisplayed() && !this.isStyle('visibility', 'hidden') && (!deep || this.dom.checkVisibility())
  }

  isPainted(): boolean {
    return this.isVisible(true)
  }

  show(animation?: unknown): this {
    return this.setVisible(true, animation)
  }

  hide(animation?: unknown): this {
    return this.setVisible(false, animation)
  }

  toggle(animation?: unknown): this {
    return this.setVisible(!this.isVisible(), animation)
  }
}

function sidesOf(sizes: Foreign): string {
  return String(sizes ?? '')
    .split(' ')
    .map(size => addUnits(size))
    .join(' ')
}

/** Gives an element a class from one of its events until the next `to` on `ender`. */
function holdClass<T extends ElementStyle>(
  element: T,
  name: string,
  from: string,
  to: string,
  test?: Callback,
  ender: ElementStyle = element,
): T {
  const release = () => void (element.dom && element.removeCls(name))
  return element.on(from, () => {
    if (test?.(element) === false) return
    element.addCls(name)
    ender.on(to, release, null, { single: true })
  })
}
