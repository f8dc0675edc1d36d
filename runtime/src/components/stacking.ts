// The order of the floating components that are showing, from back to front.
import type { Callback, Foreign } from '../types'
import { getCmp } from './registry'

const STEP = 10
let stack: Foreign[] = []

/** The front one among those that take part in activation, which menus and tips don't. */
function active(): Foreign {
  return stack.findLast(component => component.isWindow) ?? null
}

function restack(next: Foreign[]): void {
  const before = active()
  const rank = (component: Foreign): number => Number(component.alwaysOnTop ?? 0)
  stack = next.sort((first, second) => rank(first) - rank(second))
  for (const [index, component] of stack.entries()) {
    const zIndex = WindowManager.zseed + index * STEP
    if (component.$stackIndex === zIndex) continue
    component.$stackIndex = zIndex
    component.redraw()
  }
  const now = active()
  if (now === before) return
  if (!before?.destroyed) before?.setActive(false, now)
  now?.setActive(true)
}

const resolve = (given: Foreign): Foreign => (typeof given === 'string' ? getCmp(given) : given)
const without = (component: Foreign): Foreign[] => stack.filter(each => each !== component)

export const WindowManager = {
  zseed: 9000,
  get: resolve,
  getActive: active,
  getBy: (fn: Callback, scope?: unknown): Foreign[] => stack.filter(each => fn.call(scope ?? each, each) !== false),
  each: (fn: Callback, scope?: unknown): void => void [...stack].every(each => fn.call(scope ?? each, each) !== false),
  eachBottomUp: (fn: Callback, scope?: unknown): void => WindowManager.each(fn, scope),
  eachTopDown: (fn: Callback, scope?: unknown): void =>
    void stack.toReversed().every(each => fn.call(scope ?? each, each) !== false),
  bringToFront: (given: Foreign): void => restack([...without(resolve(given)), resolve(given)]),
  sendToBack: (given: Foreign): void => restack([resolve(given), ...without(resolve(given))]),
  register: (component: Foreign): void => void (component.isVisible() && WindowManager.bringToFront(component)),
  unregister: (component: Foreign): void => void (stack.includes(component) && restack(without(component))),
  hideAll: (): void => WindowManager.each(component => void component.hide()),
}
