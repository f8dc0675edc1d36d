// Tells components when the focus enters and leaves them.
import { Classes } from '@blueprintjs/core'
import { DomEvent } from '../dom/DomEvent'
import type { Foreign } from '../types'
import { ancestorsOf } from './query/ComponentQuery'
import { componentAt } from './registry'
import { later } from './rendering'

const FOCUSABLE = ':is(input:not([type=hidden]), textarea, select, button, a[href], [tabindex]):not(:disabled)'

let focused: Foreign[] = []
let keyTarget: EventTarget | null = null

export function trackFocus(): void {
  document.addEventListener('focusin', onFocusMove)
  document.addEventListener('focusout', onFocusMove)
  document.addEventListener('keydown', event => event.repeat || (keyTarget = event.target), true)
  document.addEventListener('keyup', stopStrayKey, true)
}

/** Blueprint's buttons click when Enter comes up, even if it went down on something that has given them the focus. */
function stopStrayKey(event: KeyboardEvent): void {
  const isOnButton = event.target instanceof Element && event.target.matches(`.${Classes.BUTTON}`)
  if (isOnButton && event.target !== keyTarget) event.stopPropagation()
}

function onFocusMove(native: FocusEvent): void {
  // The focus is on its way to another element, whose own event follows.
  if (native.type === 'focusout' && native.relatedTarget) return
  // React moves the focus while it commits, when application code must not run.
  later(() => {
    const innermost = componentAt(document.activeElement)
    const [before, now] = [focused, innermost ? [innermost, ...ancestorsOf(innermost)] : []]
    const info = { event: new DomEvent(native), fromComponent: before[0], toComponent: now[0] }
    focused = now
    for (const each of before) if (!now.includes(each) && !each.destroyed) each.onFocusLeave?.(info)
    for (const each of now) if (!before.includes(each) && !each.destroyed) each.onFocusEnter?.(info)
  })
}

/** The visible nodes that can take the focus, starting with `root` itself. */
export function focusableIn(root: HTMLElement): HTMLElement[] {
  const all = [root, ...root.querySelectorAll<HTMLElement>(FOCUSABLE)]
  return all.filter(node => node.matches(FOCUSABLE) && node.getClientRects().length > 0)
}

/** Keeps the Tab key within a modal component. */
export function trapTab(event: KeyboardEvent, root: HTMLElement): void {
  const stops = focusableIn(root).filter(node => node.tabIndex >= 0)
  const [edge, next] = event.shiftKey ? [stops[0], stops.at(-1)] : [stops.at(-1), stops[0]]
  if (stops.length && event.target !== edge && !(event.shiftKey && event.target === root)) return
  event.preventDefault()
  next?.focus()
}

/** Moves the focus among `nodes` for an arrow, Home or End key, and returns the node that it went to. */
export function rove(key: string, nodes: HTMLElement[], vertical: boolean): HTMLElement | undefined {
  const at = nodes.findIndex(node => node.contains(document.activeElement))
  const [back, forward] = vertical ? ['ArrowUp', 'ArrowDown'] : ['ArrowLeft', 'ArrowRight']
  const index = { [back]: Math.max(at, 0) - 1, [forward]: (at + 1) % nodes.length, Home: 0, End: -1 }[key]
  const next = index === undefined ? undefined : nodes.at(index)
  next?.focus()
  return next
}
