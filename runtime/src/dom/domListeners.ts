// Connects one listener to the DOM, under the names that Ext gives to events and gestures.
import { invoke, type Listener } from '../class/listeners'
import { isLegacy } from '../edition'
import type { Foreign, Options } from '../types'
import { GESTURES, recognize } from './gestures'
import { closest } from './nodes'

const NATIVE_NAMES: Options = {
  tap: 'click',
  singletap: 'click',
  doubletap: 'dblclick',
  touchstart: 'pointerdown',
  touchmove: 'pointermove',
  touchend: 'pointerup',
  touchcancel: 'pointercancel',
  mousewheel: 'wheel',
  focusenter: 'focusin',
  focusleave: 'focusout',
}

/** Since Ext 4, a listener that returns false keeps an event from the element's other listeners. */
const vetoes = new WeakMap<Event, object>()

/** Starts calling `listener` for `element`, and gives the function that stops it. */
export function connect(element: Foreign, listener: Listener, toEvent: (native: Event) => Foreign): () => void {
  const { event: name, options } = listener
  const node = element.dom
  const aborter = new AbortController()
  const { signal } = aborter
  const notify = (args: unknown[]) => {
    if (options.single) element.detachListener(listener)
    return element.isSuspended(name) ? undefined : invoke(listener, element, args)
  }
  const handle = (native: Event, details?: Options) => {
    const target = options.delegate ? closest(native.target, options.delegate, node) : native.target
    const staysInside = /^focus(enter|leave)$/.test(name) && node.contains((native as FocusEvent).relatedTarget)
    if (!target || staysInside || vetoes.get(native) === element) return
    const event = Object.assign(toEvent(native), { type: name }, options.delegate && { currentTarget: target }, details)
    if (options.stopEvent || options.preventDefault) event.preventDefault()
    if (options.stopEvent || options.stopPropagation) event.stopPropagation()
    // A gesture reports the same press again and again.
    if (notify([event, target]) === false && !details && !isLegacy) vetoes.set(native, element)
  }

  if (node.nodeType === 1 && (name === 'resize' || name === 'painted')) {
    return watchSize(node, name === 'painted', size => notify([element, size]))
  }
  if (GESTURES.has(name)) {
    const follow = (start: PointerEvent) => recognize(name, start, details => signal.aborted || handle(start, details))
    node.addEventListener('pointerdown', follow, { signal })
  }
  // Ext also hands on the browser's own drag events, which share the gestures' names.
  node.addEventListener(NATIVE_NAMES[name] ?? name, handle, { capture: options.capture, signal })
  return () => aborter.abort()
}

function watchSize(node: HTMLElement, onlyWhenShown: boolean, notify: (size: Options) => void): () => void {
  let wasShown = false
  const observer = new ResizeObserver(() => {
    const isShown = node.offsetWidth + node.offsetHeight > 0
    if (isShown && !(onlyWhenShown && wasShown)) notify({ width: node.offsetWidth, height: node.offsetHeight })
    wasShown = isShown
  })
  observer.observe(node)
  return () => observer.disconnect()
}
