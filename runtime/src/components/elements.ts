// The elements that a component hands out, such as `el` and `body`.
import { type DomElement, getElement } from '../dom/DomElement'
import { createDom } from '../dom/markup'
import type { Callback, Foreign, Options } from '../types'
import { classList } from './css'

/** The calls that are worth repeating on the real element, since they change it or listen to it. */
const LASTING = /^(on|un|add|remove|set|toggle|mask|unmask|swallow|append|insert|create|unselectable|selectable)/

const SEARCHING = /^(down|child|query|select|selectNode|first|last|getById|getHtml)$/

export interface Deferred {
  element: DomElement
  settle(): void
}

/**
 * Stands for an element that React has yet to create. Modern components use theirs from the start, so this repeats on
 * the real element what was done before, and from then on passes everything to it. Before a search
 * within the stand-in, `fill` gives it the content that there is to find.
 */
export function deferElement(find: () => DomElement | undefined, fill: (standIn: HTMLElement) => void): Deferred {
  const scratch: Options = getElement(document.createElement('div'))!
  const calls: [string, unknown[]][] = []
  const element: Foreign = new Proxy(scratch, {
    get(_, key: string) {
      const target: Options = find() ?? scratch
      const member = target[key]
      if (typeof member !== 'function' || key === 'self' || key === 'constructor') return member
      return (...args: unknown[]) => {
        if (target === scratch && LASTING.test(key)) calls.push([key, args])
        if (target === scratch && SEARCHING.test(key)) fill(scratch.dom)
        const result = member.apply(target, args)
        return result === scratch ? element : result
      }
    },
  })
  return {
    element,
    settle() {
      const real: Options | undefined = find()
      if (!real) return
      for (const [name, args] of calls.splice(0)) if (!/^(append|insert|create)/.test(name)) real[name](...args)
      real.dom.append(...scratch.dom.childNodes)
    },
  }
}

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
