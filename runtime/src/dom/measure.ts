// Sizes that take a hidden element to find out.
import { Base } from '../class/Base'
import { builtin } from '../class/define'
import type { Foreign } from '../types'
import { toNode } from './nodes'

interface Size {
  width: number
  height: number
}

function withProbe(style: Partial<CSSStyleDeclaration>, read: (probe: HTMLElement) => Size): Size {
  const probe = document.body.appendChild(document.createElement('div'))
  Object.assign(probe.style, { position: 'absolute', visibility: 'hidden' }, style)
  const size = read(probe)
  probe.remove()
  return size
}

export function getScrollbarSize(): Size {
  return withProbe({ width: '100px', height: '100px', overflow: 'scroll' }, probe => ({
    width: probe.offsetWidth - probe.clientWidth,
    height: probe.offsetHeight - probe.clientHeight,
  }))
}

export const scrollbar = {
  size: getScrollbarSize,
  width: (): number => getScrollbarSize().width,
  height: (): number => getScrollbarSize().height,
}

export function getScrollBarWidth(): number {
  return getScrollbarSize().width + 2
}

/** Measures HTML in the font of an element. */
export class TextMetrics extends Base {
  static {
    builtin(this, 'Ext.util.TextMetrics')
  }

  declare style: Partial<CSSStyleDeclaration>

  static measure(element: Foreign, html: string, fixedWidth?: number): Size {
    return new TextMetrics(element, fixedWidth).getSize(html)
  }

  static createInstance(element: Foreign, fixedWidth?: number): TextMetrics {
    return new TextMetrics(element, fixedWidth)
  }

  construct(element?: Foreign, fixedWidth?: number): void {
    this.style = { width: fixedWidth ? `${fixedWidth}px` : 'max-content' }
    if (element) this.bind(element)
  }

  bind(element: Foreign): void {
    const { font, letterSpacing, textTransform } = getComputedStyle(toNode(element))
    Object.assign(this.style, { font, letterSpacing, textTransform })
  }

  setFixedWidth(width: number): void {
    this.style.width = `${width}px`
  }

  getSize(html: string): Size {
    return withProbe(this.style, probe => {
      probe.innerHTML = html
      return { width: probe.offsetWidth, height: probe.offsetHeight }
    })
  }

  getWidth(html: string): number {
    return this.getSize(html).width
  }

  getHeight(html: string): number {
    return this.getSize(html).height
  }
}
