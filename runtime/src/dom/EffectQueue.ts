import { Observable } from '../class/Observable'
import type { Foreign, Options } from '../types'

export interface Effect {
  /** Takes `duration`, `delay`, `iterations`, `concurrent`, `stopAnimation`, `callback`, `scope` and `listeners`. */
  options: Options
  /** Called when the effect's turn has come. Gives the frames to play. */
  begin(): Keyframe[]
  /** Leaves the element as the effect has shown it last. */
  settle?(): void
}

const DEFAULT_DURATION = 350

/** The effects of one element, which the browser plays one after the other. */
export class EffectQueue {
  /** Whether new effects start at once, beside those that are running. */
  isConcurrent = false
  private waiting: Effect[] = []
  /** Each animation, with the function that concludes its effect. */
  private readonly running = new Map<Animation, () => void>()

  constructor(private readonly element: { dom: Foreign }) {}

  get active(): Animation | undefined {
    return [...this.running.keys()][0]
  }

  add(effect: Effect): void {
    const { concurrent = this.isConcurrent, stopAnimation, stopFx } = effect.options
    if (stopAnimation || stopFx) this.stop()
    if (concurrent) return this.play(effect)
    this.waiting.push(effect)
    this.advance()
  }

  /** Takes the running effects to their end, and drops those that wait. */
  stop(): void {
    this.waiting = []
    for (const conclude of [...this.running.values()]) conclude()
  }

  private advance(): void {
    if (!this.element.dom) this.waiting = []
    if (!this.running.size && this.waiting.length) this.play(this.waiting.shift()!)
  }

  private play({ options, begin, settle }: Effect): void {
    const { element } = this
    const { duration = DEFAULT_DURATION, delay, iterations, callback, scope, listeners } = options
    const events = listeners && new Observable({ listeners: { scope: element, ...listeners } })
    if (events?.fireEvent('beforeanimate', events) === false) return this.advance()
    // Ext 3 counts in seconds, and no later animation is as short as that.
    const timing = { duration: duration < 10 ? duration * 1000 : duration, delay, iterations, easing: 'ease' }
    const animation: Animation = element.dom.animate(begin(), { ...timing, fill: 'backwards' })
    const conclude = (): void => {
      if (!this.running.delete(animation)) return
      animation.cancel()
      try {
        if (element.dom) settle?.()
        events?.fireEvent('afteranimate', events)
        callback?.call(scope ?? element, element)
      } finally {
        this.advance()
      }
    }
    this.running.set(animation, conclude)
    animation.onfinish = animation.oncancel = conclude
  }
}
