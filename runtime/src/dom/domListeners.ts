// Connects one listener to the DOM, under the names that Ext gives to events and gestures.
import { invoke, type Listener } from '../class/listeners'
import type { Foreign, Options } from '../types'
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
const GESTURES = new Set(['longpress', 'taphold', 'swipe', 'dragstart', 'drag', 'dragend'])
const HOLD_TIME = 1000
const DRAG_DISTANCE = 8
const SWIPE_DISTANCE = 80

/** Starts calling `listener` for `element`, and gives the function that stops it. */
export function connect(element: Foreign, listener: Listener, toEvent: (native: Event) => Foreign): () => void {
  const { event: name, options } = listener
  const node = element.dom
  const aborter = new AbortController()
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
  if (GESTURES.has(name)) recognize(node, name, aborter.signal, handle)
  // Ext also hands on the browser's own drag events, which share the gestures' names.
  node.addEventListener(NATIVE_NAMES[name] ?? name, handle, { capture: options.capture, signal: aborter.signal })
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

function recognize(
  node: HTMLElement,
  name: string,
  signal: AbortSignal,
  emit: (event: Event, details?: Options) => void,
) {
  const follow = (start: PointerEvent) => {
    const pressed = new AbortController()
    const whilePressed = { signal: AbortSignal.any([signal, pressed.signal]) }
    const isHold = name === 'longpress' || name === 'taphold'
    const timer = setTimeout(() => isHold && !whilePressed.signal.aborted && emit(start), HOLD_TIME)
    let isDragging = false
    const travel = ({ pageX, pageY }: PointerEvent) => {
      const [deltaX, deltaY] = [pageX - start.pageX, pageY - start.pageY]
      const [absDeltaX, absDeltaY] = [Math.abs(deltaX), Math.abs(deltaY)]
      const direction = absDeltaX > absDeltaY ? (deltaX < 0 ? 'left' : 'right') : deltaY < 0 ? 'up' : 'down'
      const distance = Math.max(absDeltaX, absDeltaY)
      return {
        pageX,
        pageY,
        startX: start.pageX,
        startY: start.pageY,
        deltaX,
        deltaY,
        absDeltaX,
        absDeltaY,
        direction,
        distance,
      }
    }
    const move = (event: PointerEvent) => {
      if (!isDragging && travel(event).distance < DRAG_DISTANCE) return
      clearTimeout(timer)
      if (name === (isDragging ? 'drag' : 'dragstart')) emit(start, travel(event))
      isDragging = true
    }
    const end = (event: PointerEvent) => {
      pressed.abort()
      const isSwipe = name === 'swipe' && travel(event).distance >= SWIPE_DISTANCE
      if (isSwipe || (name === 'dragend' && isDragging)) emit(start, travel(event))
    }
    document.addEventListener('pointermove', move, whilePressed)
    document.addEventListener('pointerup', end, whilePressed)
    document.addEventListener('pointercancel', () => pressed.abort(), whilePressed)
  }
  node.addEventListener('pointerdown', follow, { signal })
}
