import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import type { Foreign } from '../types'
import { pointOf } from './alignment'
import { nodeOf } from './elements'

interface Axes {
  x: number
  y: number
}

const SCROLL_END_DELAY = 100

/** What `getScrollable` returns: the browser's own scrolling of a component's content. */
export class Scroller extends Observable {
  static {
    builtin(this, 'Ext.scroll.Scroller', { values: { isScroller: true } })
  }

  declare component: Foreign

  getElement(): Foreign {
    return this.component.getScrollerEl()
  }

  /** Sencha Touch keeps the scroller one level further down. */
  getScroller(): this {
    return this
  }

  get position(): Axes {
    return this.getPosition()
  }

  getPosition(): Axes {
    const node = nodeOf(this.getElement())
    return { x: node?.scrollLeft ?? 0, y: node?.scrollTop ?? 0 }
  }

  getSize(): Axes {
    const node = nodeOf(this.getElement())
    return { x: node?.scrollWidth ?? 0, y: node?.scrollHeight ?? 0 }
  }

  getClientSize(): Axes {
    const node = nodeOf(this.getElement())
    return { x: node?.clientWidth ?? 0, y: node?.clientHeight ?? 0 }
  }

  getMaxPosition(): Axes {
    const [size, client] = [this.getSize(), this.getClientSize()]
    return { x: size.x - client.x, y: size.y - client.y }
  }

  /** A negative position counts from the end, and null leaves an axis as it is. */
  scrollTo(x: Foreign, y?: Foreign, animate?: Foreign): Promise<void> {
    if (x && typeof x === 'object') return this.scrollTo(...pointOf(x), y)
    const max = this.getMaxPosition()
    const resolve = (value: number | null, end: number): number | undefined =>
      value === null || value === undefined ? undefined : value < 0 ? end + value : Math.min(value, end)
    const behavior = animate ? 'smooth' : 'instant'
    nodeOf(this.getElement())?.scrollTo({ left: resolve(x, max.x), top: resolve(y, max.y), behavior })
    return Promise.resolve()
  }

  scrollBy(x: Foreign, y?: Foreign, animate?: Foreign): Promise<void> {
    if (x && typeof x === 'object') return this.scrollBy(...pointOf(x), y)
    const from = this.getPosition()
    return this.scrollTo(Math.max(0, from.x + (x ?? 0)), Math.max(0, from.y + (y ?? 0)), animate)
  }

  scrollToTop(animate?: Foreign): void {
    void this.scrollTo(null, 0, animate)
  }

  scrollToEnd(animate?: Foreign): void {
    void this.scrollTo(Infinity, Infinity, animate)
  }

  scrollIntoView(target: Foreign): void {
    nodeOf(target)?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }

  ensureVisible(target: Foreign): Promise<void> {
    this.scrollIntoView(target.element ?? target)
    return Promise.resolve()
  }

  /** Fires the scroll events for the component's present DOM. */
  connect(): void {
    let timer: ReturnType<typeof setTimeout> | undefined
    const fire = (event: string): boolean => this.fireEvent(event, this, this.position.x, this.position.y)
    nodeOf(this.getElement())?.addEventListener('scroll', () => {
      if (!timer) fire('scrollstart')
      fire('scroll')
      clearTimeout(timer)
      timer = setTimeout(() => {
        timer = undefined
        if (!this.destroyed) fire('scrollend')
      }, SCROLL_END_DELAY)
    })
  }
}
