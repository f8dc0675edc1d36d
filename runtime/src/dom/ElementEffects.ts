import { builtin } from '../class/define'
import { isPlainObject } from '../class/plain'
import { isLegacy } from '../edition'
import type { Callback, Foreign, Options } from '../types'
import { type Effect, EffectQueue } from './EffectQueue'
import { ElementScroll } from './ElementScroll'
import './mask.css'
import { addUnits } from './styles'

const SHIFTS: Options = { t: '0 -100%', b: '0 100%', l: '-100% 0', r: '100% 0' }
const LENGTH = /^(width|height|left|top|right|bottom|margin|padding)/

/** The setters that animate their change if they are asked to, each with the position of the argument that asks. */
const ANIMATED_SETTERS = {
  alignTo: 3,
  move: 2,
  moveTo: 2,
  scrollTo: 2,
  setBounds: 4,
  setBox: isLegacy ? 2 : 1,
  setHeight: 1,
  setOpacity: 1,
  setRegion: 1,
  setSize: 2,
  setWidth: 1,
  setX: 1,
  setXY: 1,
  setY: 1,
}
const SETTER_STYLES = ['width', 'height', 'left', 'top', 'opacity']

/** The part of an element that masks it, and animates it with the browser's own animations. */
export abstract class ElementEffects extends ElementScroll {
  static {
    for (const [name, position] of Object.entries(ANIMATED_SETTERS)) {
      ;(this.prototype as Options)[name] = animatedSetter(name, position)
    }
    builtin(this as Foreign, 'Ext.dom.ElementEffects')
  }

  declare $mask?: HTMLElement
  declare $effects?: EffectQueue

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

  /** Takes an effect's options with the styles to animate `from` and `to`. The element keeps those of `to`. */
  animate(options: Options): this {
    return play(this, options, () => {
      // Styles may also stand among the options.
      const loose = Object.entries(options).filter(([name]) => name in this.dom.style || name === 'x' || name === 'y')
      const [from, to] = [options.from, { ...Object.fromEntries(loose), ...options.to }].map(each =>
        frameOf(this, each ?? {}),
      )
      const start = { ...this.getStyle(Object.keys(to)), ...from }
      this.setStyle(to)
      return [start, to]
    })
  }

  shift(options: Options): this {
    return this.animate(options)
  }

  scale(width?: number | null, height?: number | null, options?: Options): this {
    return this.animate({ ...options, to: { width: width ?? this.getWidth(), height: height ?? this.getHeight() } })
  }

  /** Holds up the effects that follow. */
  pause(duration: number): this {
    return play(this, { duration }, () => [])
  }

  stopAnimation(): this {
    this.$effects?.stop()
    return this
  }

  getActiveAnimation(): Animation | false {
    return this.$effects?.active ?? false
  }

  hasActiveFx(): boolean {
    return Boolean(this.getActiveAnimation())
  }

  syncFx(): this {
    effectsOf(this).isConcurrent = true
    return this
  }

  sequenceFx(): this {
    effectsOf(this).isConcurrent = false
    return this
  }

  setVisible(visible: boolean, animation?: unknown): this {
    const given = optionsOf(animation)
    if (!given) return super.setVisible(visible)
    // Since Ext 4, the callback that hides the element takes the place of the caller's.
    const options = isLegacy ? given : { ...given, callback: undefined }
    return visible ? this.fadeIn(options) : this.fadeOut(options)
  }

  fadeIn(options: Options = {}): this {
    const opacity = options.opacity ?? options.endOpacity ?? 1
    return play(this, options, () => {
      this.show().setOpacity(opacity)
      return [{ opacity: 0 }, { opacity }]
    })
  }

  fadeOut(options: Options = {}): this {
    const opacity = options.opacity ?? options.endOpacity ?? 0
    return opacity ? this.animate({ ...options, to: { opacity } }) : leave(this, { opacity }, options)
  }

  slideIn(anchor?: string, options?: Options): this {
    return play(this, options, () => {
      this.show()
      return [{ ...shifted(anchor ?? 't'), offset: 0 }]
    })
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
    return play(this, { duration: 1000, ...options }, () => [frame])
  }

  frame(color?: string, count: number = 1, options?: Options): this {
    const frames = [{ boxShadow: `0 0 0 0 ${cssColor(color || 'c3daf9')}` }, { boxShadow: '0 0 0 20px transparent' }]
    return play(this, { duration: 1000, iterations: count, ...options }, () => frames)
  }
}

/** Code asks for this queue to wait for the animations of a layout, and layouts have none here. */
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

function effectsOf(element: ElementEffects): EffectQueue {
  return (element.$effects ??= new EffectQueue(element))
}

function play<T extends ElementEffects>(
  element: T,
  options: Options | undefined,
  begin: Effect['begin'],
  settle?: () => void,
): T {
  effectsOf(element).add({ options: options ?? {}, begin, settle })
  return element
}

/** The options in a setter's argument that is `true` or an object. Anything else asks for no animation. */
function optionsOf(animation: unknown): Options | undefined {
  if (animation === true) return {}
  return isPlainObject(animation) ? animation : undefined
}

function animatedSetter(name: string, position: number): Callback {
  return function (this: ElementEffects, ...args: unknown[]) {
    const set = () => (ElementScroll.prototype as Options)[name].apply(this, args)
    const options = optionsOf(args[position])
    if (!options) return set()
    return play(this, options, () => {
      const before = this.getStyle(SETTER_STYLES)
      set()
      const after = this.getStyle(SETTER_STYLES)
      const changed = SETTER_STYLES.filter(style => before[style] !== after[style])
      return [before, after].map(styles => Object.fromEntries(changed.map(style => [style, styles[style]])))
    })
  }
}

function leave<T extends ElementEffects>(element: T, frame: Keyframe, options: Options = {}): T {
  const settle = (): void => {
    if (options.remove) element.destroy()
    else if (options.useDisplay) element.setDisplayed(false)
    else element.hide()
  }
  return play(element, options, () => [frame], settle)
}
