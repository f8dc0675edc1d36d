// The elements that a component hands out, such as `el` and `body`.
import { getElement } from '../dom/DomElement'
import { createDom } from '../dom/markup'
import type { Callback, Foreign, Options } from '../types'
import { classList } from './css'

const watched = new WeakSet<object>()

/** Reports the classes that code sets through an element, which React's next `className` would otherwise undo. */
export function watchClasses(element: Options, note: (names: unknown, present: boolean) => void): void {
  if (watched.has(element)) return
  watched.add(element)
  for (const method of ['addCls', 'removeCls', 'toggleCls']) {
    const original: Callback = element[method]
    element[method] = (...args: unknown[]): unknown => {
      original.apply(element, args)
      for (const name of classList(args[0])) note(name, element.hasCls(name))
      return element
    }
  }
}

/** The DOM node for an id, an element or a node. */
export function nodeOf(given: Foreign): HTMLElement | null {
  if (typeof given === 'string') return document.getElementById(given)
  return (given?.isComponent ? given.getEl()?.dom : (given?.dom ?? given)) ?? null
}

/** A property that is computed until the application assigns its own value to it. */
export function defineComputed(prototype: object, name: string, get: (owner: Foreign) => unknown): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Options): unknown {
      return Object.hasOwn(this, '$key') ? get(this) : undefined
    },
    set(this: object, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true, enumerable: true })
    },
  })
}

/** Builds the DOM that `spec` describes, and gives `owner` a property for each element that has a `reference`. */
export function buildReferenced(spec: Options, owner: Options): Node {
  const { reference, listeners, children = [], className, classList: more, uiCls, text, ...rest } = spec
  const node: HTMLElement = createDom({ ...rest, cls: classList([rest.cls, className, more]).join(' ') })
  node.append(text ?? '', ...children.map((child: Options) => buildReferenced(child, owner)))
  if (reference) owner[reference] = getElement(node)
  if (listeners) getElement(node).on({ scope: owner, ...listeners })
  return node
}
