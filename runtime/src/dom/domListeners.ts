// Connects one listener to the DOM, under the names that Ext gives to events and gestures.
import { invoke, type Listener } from '../class/listeners'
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

/** Starts calling `listener` for `element`, and gives the function that stops it. */
export function connect(element: Foreign, listener: Listener, toEvent: (native: Event) => Foreign): () => void {
  const { event: name, options } = listener
  const node = element.dom
  const aborter = new AbortController()
  const { signal } = aborter
  const notify = (args: unknown[]) => {
    if (options.single) element.detachListener(listener)
    if (!element.isSuspended(name)) invoke(listener, element, args)
  }
  const handle = (native: Event, details?: Options) => {
    const target = options.delegate ? closest(native.target, options.delegate, node) : native.target
    const staysInside = /^focus(enter|leave)$/.test(name) && node.contains((native as FocusEvent).relatedTarget)
    if (!target || staysInside) return
    const event = Object.assign(toEvent(native), { type: name }, options.delegate && { currentTarget: target }, details)
    if (options.stopEvent || options.preventDefault) event.preventDefault()
    if (options.stopEvent || options.stopPropagation) event.stopPropagation()
    notify([event, target])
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
