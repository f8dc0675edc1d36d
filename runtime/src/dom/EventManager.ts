// The event functions of Ext 2 to 4, from before elements were observable themselves.
import type { Callback, Foreign, Options } from '../types'
import { fly } from './DomElement'
import { DomEvent } from './DomEvent'

const RESIZE_BUFFER = 100
/** One for each function, so that a listener is known again by that and its scope. */
const resizeHandlers = new WeakMap<Callback, Callback>()

function on(target: Foreign, event: Foreign, fn?: Callback, scope?: Foreign, options?: Options): void {
  fly(target)?.on(event, fn, scope, options)
}

function un(target: Foreign, event: Foreign, fn?: Callback, scope?: Foreign): void {
  fly(target)?.un(event, fn, scope)
}

export const EventManager = {
  on,
  un,
  addListener: on,
  removeListener: un,
  removeAll: (target: Foreign): void => fly(target)?.clearListeners(),
  stopEvent: (event: Foreign): void => void new DomEvent(event).stopEvent(),
  preventDefault: (event: Foreign): void => void new DomEvent(event).preventDefault(),
  stopPropagation: (event: Foreign): void => void new DomEvent(event).stopPropagation(),
  getTarget: (event: Foreign): Foreign => new DomEvent(event).target,
  getPageX: (event: Foreign): number => new DomEvent(event).pageX,
  getPageY: (event: Foreign): number => new DomEvent(event).pageY,
  getPageXY: (event: Foreign): number[] => new DomEvent(event).getXY(),

  onWindowResize(fn: Callback, scope?: Foreign, options?: Options): void {
    if (!resizeHandlers.has(fn)) {
      resizeHandlers.set(fn, function (this: unknown) {
        fn.call(this, innerWidth, innerHeight)
      })
    }
    on(window, 'resize', resizeHandlers.get(fn), scope, { buffer: RESIZE_BUFFER, ...options })
  },

  removeResizeListener: (fn: Callback, scope?: Foreign): void => un(window, 'resize', resizeHandlers.get(fn), scope),
}

/** The key codes, and the event that is being handled. */
export const EventObject: Options = new Proxy(
  {},
  {
    get(_, name: string) {
      const event: Options = new DomEvent(window.event)
      return typeof event[name] === 'function' ? event[name].bind(event) : event[name]
    },
  },
)
