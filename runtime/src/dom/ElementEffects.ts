import { builtin } from '../class/define'
import type { Foreign, Options } from '../types'
import { ElementScroll } from './ElementScroll'
import './mask.css'
import { addUnits } from './styles'

const SHIFTS: Options = { t: '0 -100%', b: '0 100%', l: '-100% 0', r: '100% 0' }
const LENGTH = /^(width|height|left|top|right|bottom|margin|padding)/

/** The part of an element that masks it, and animates it with the browser's own animations. */
export abstract class ElementEffects extends ElementScroll {
  static {
    builtin(this as Foreign, 'Ext.dom.ElementEffects')
  }

  declare $mask?: HTMLElement

  /** Covers the element, with a message in HTML if one is given. */
  mask(message?: string, messageCls?: string): Foreign {
    this.unmask()
    const children = message ? [{ cls: `x-mask-msg ${messageCls ?? ''}`, role: 'status', html: message }] : []
    const mask = this.createChild({ cls: 'x-mask e2r-element-mask', children })
    this.$mask = mask.dom
    // An attribute, since React would drop a class when it next renders the node.
    this.dom.dataset.masked = this.isStyle('position', 'static') ? 'static' : ''
    return mask
  }

  unmask(): void {
    this.$mask?.remove()
    this.$mask = undefined
    delete this.dom?.dataset.masked
  }

  isMasked(deep?: boolean): boolean {
    return Boolean(this.$mask ?? (deep && this.dom.closest('[data-masked]')))
  }

  /** Takes `{ from, to, duration, callback, scope, listeners }`. The element keeps the styles of `to`. */
  animate(options: Options): this {
    const [from, to] = [options.from, options.to].map(styles => frameOf(this, styles ?? {}))
    const start = { ...this.getStyle(Object.keys(to)), ...from }
    return play(this.setStyle(to), [start, to], options)
  }

  stopAnimation(): this {
    for (const animation of this.dom.getAnimations()) animation.finish()
    return this
  }

  fadeIn(options: Options = {}): this {
    const opacity = options.opacity ?? options.endOpacity ?? 1
    return this.show().animate({ ...options, from: { opacity: 0 }, to: { opacity } })
  }

  fadeOut(options: Options = {}): this {
    const opacity = options.opacity ?? options.endOpacity ?? 0
    return opacity ? this.animate({ ...options, to: { opacity } }) : leave(this, { opacity }, options)
  }

  slideIn(anchor?: string, options?: Options): this {
    return play(this.show(), [{ ...shifted(anchor ?? 't'), offset: 0 }], options)
  }

  slideOut(anchor?: string, options?: Options): this {
    return leave(this, shifted(anchor ?? 't'), options)
  }

  ghost(anchor?: string, options?: Options): this {
    return leave(this, shifted(anchor ?? 'b'), options)
  }

  puff(options?: Options): this {
    return leave(this, { scale: 2, opacity: 0 }, options)
  }

  switchOff(options?: Options): this {
    return leave(this, { scale: '1 0', opacity: 0 }, options)
  }

  highlight(color?: string, options: Options = {}): this {
    const frame = { [options.attr ?? 'backgroundColor']: cssColor(color || 'ffff9c'), offset: 0 }
    return play(this, [frame], { duration: 1000, ...options })
  }

  frame(color?: string, count: number = 1, options?: Options): this {
    const frames = [{ boxShadow: `0 0 0 0 ${cssColor(color || 'c3daf9')}` }, { boxShadow: '0 0 0 20px transparent' }]
    return play(this, frames, { duration: 1000, iterations: count, ...options })
  }
}

/** The browser runs the animations, so none waits in a queue. */
export const AnimationManager = { getFxQueue: (_id: string): unknown[] => [] }

const cssColor = (color: string) => (/^[\da-f]{6}$/i.test(color) ? `#${color}` : color)
const shifted = (anchor: string): Keyframe => ({ translate: SHIFTS[anchor[0]], opacity: 0 })

function frameOf(element: ElementEffects, { x, y, ...styles }: Options): Options {
  if (x !== undefined) styles.left = element.getLocalX() + x - element.getX()
  if (y !== undefined) styles.top = element.getLocalY() + y - element.getY()
  return Object.fromEntries(
    Object.entries(styles).map(([name, value]) => [name, LENGTH.test(name) ? addUnits(value) : value]),
  )
}

function play<T extends ElementEffects>(element: T, frames: Keyframe[], options: Options = {}, settle?: () => void): T {
  const { duration = 350, delay, iterations, callback, scope, listeners } = options
  // Ext 3 counts in seconds, and no later animation is as short as that.
  const timing = { duration: duration < 10 ? duration * 1000 : duration, delay, iterations, easing: 'ease' }
  const animation: Animation = element.dom.animate(frames, timing)
  animation.onfinish = () => {
    if (element.dom) settle?.()
    listeners?.afteranimate?.call(listeners.scope ?? element)
    callback?.call(scope ?? element, element)
  }
  return element
}

function leave<T extends ElementEffects>(element: T, frame: Keyframe, options: Options = {}): T {
  return play(element, [frame], options, () => {
    if (options.remove) element.destroy()
    else if (options.useDisplay) element.setDisplayed(false)
    else element.hide()
  })
}
