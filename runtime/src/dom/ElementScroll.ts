import { builtin } from '../class/define'
import { flush } from '../components/rendering'
import type { Foreign } from '../types'
import { ElementPosition } from './ElementPosition'
import { pageBox, stepToward } from './geometry'
import { toNode } from './nodes'

/** The part of an element that scrolls. */
export abstract class ElementScroll extends ElementPosition {
  static {
    builtin(this as Foreign, 'Ext.dom.ElementScroll')
  }

  isScrollable(): boolean {
    return this.dom.scrollHeight > this.dom.clientHeight || this.dom.scrollWidth > this.dom.clientWidth
  }

  getScroll(): { left: number; top: number } {
    const isPage = this.dom === document || this.dom === document.body
    return isPage ? { left: scrollX, top: scrollY } : { left: this.dom.scrollLeft, top: this.dom.scrollTop }
  }

  getScrollTop(): number {
    return this.getScroll().top
  }

  getScrollLeft(): number {
    return this.getScroll().left
  }

  setScrollTop(top: number): this {
    return this.scrollTo('top', top)
  }

  setScrollLeft(left: number): this {
    return this.scrollTo('left', left)
  }

  scrollTo(side: string, value: number, animate?: unknown): this {
    flush()
    this.dom.scrollTo({ [/top/i.test(side) ? 'top' : 'left']: value, behavior: animate ? 'smooth' : 'instant' })
    return this
  }

  scrollBy(x: Foreign, y?: number): this {
    this.dom.scrollBy(...(typeof x === 'number' ? [x, y] : [x.x ?? x[0], x.y ?? x[1]]))
    return this
  }

  /** Says whether the element has moved. */
  scroll(direction: string, distance: number): boolean {
    const before = this.getScroll()
    this.scrollBy(stepToward(direction, distance))
    return before.left !== this.getScrollLeft() || before.top !== this.getScrollTop()
  }

  /** Gives a function that scrolls the element and those within it back to where they are now. */
  cacheScrollValues(): () => void {
    const scrolled = [this.dom, ...this.query('*')].filter(node => node.scrollLeft || node.scrollTop)
    const places = scrolled.map(node => [node.scrollLeft, node.scrollTop])
    return () => {
      flush()
      scrolled.forEach((node, index) => node.scrollTo(...places[index]))
    }
  }

  /** Scrolls `container` and nothing around it. Without one, scrolls whatever it takes. */
  scrollIntoView(container?: Foreign, horizontally?: boolean): this {
    flush()
    const frame = toNode(container)
    if (frame && frame !== document.body) this.adopt(frame).scrollChildIntoView(this, horizontally)
    else this.dom.scrollIntoView({ block: 'nearest', inline: 'nearest' })
    return this
  }

  scrollChildIntoView(child: Foreign, horizontally?: boolean): void {
    const [frame, box] = [this.getClientRegion(), pageBox(child)]
    // Of a child that does not fit, the start is shown.
    const x = Math.min(box.left - frame.left, Math.max(0, box.right - frame.right))
    const y = Math.min(box.top - frame.top, Math.max(0, box.bottom - frame.bottom))
    this.scrollBy(horizontally === false ? 0 : x, y)
  }
}
