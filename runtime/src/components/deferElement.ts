import { type DomElement, getElement } from '../dom/DomElement'
import type { Foreign, Options } from '../types'

/** The calls that are worth repeating on the real element, since they change it or listen to it. */
const LASTING = /^(on|un|add|remove|set|toggle|mask|unmask|swallow|append|insert|create|unselectable|selectable)/

const SEARCHING = /^(down|child|query|select|selectNode|first|last|getById|getHtml)$/

export interface Deferred {
  element: DomElement
  settle(): void
}

/**
 * Stands for an element that React has yet to create. Modern components use theirs from the start, so this repeats on
 * the real element what was done before, and from then on passes everything to it. Before a search within the stand-in,
 * `fill` gives it the content that there is to find.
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
