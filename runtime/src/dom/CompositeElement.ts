import { Base } from '../class/Base'
import { builtin } from '../class/define'
import type { Callback, Foreign, Options } from '../types'
import { DomElement, getElement } from './DomElement'
import { matches, selectNodes, toNode } from './nodes'

/** Several elements. A method of `DomElement` that is called on it is called on each. */
export class CompositeElement extends Base {
  static {
    builtin(this, 'Ext.dom.CompositeElement', {
      alternateClassName: ['Ext.CompositeElement', 'Ext.dom.CompositeElementLite', 'Ext.CompositeElementLite'],
      values: { isComposite: true },
    })
  }

  declare elements: Foreign[]

  construct(given?: Foreign, root?: Foreign): Foreign {
    this.elements = []
    this.add(given, root)
    return new Proxy(this, {
      get(composite: Options, name: string, receiver) {
        const forwards = typeof (DomElement.prototype as Options)[name] === 'function'
        if (!forwards || (name in composite && name !== 'destroy')) return composite[name]
        return (...args: unknown[]) => receiver.invoke(name, args)
      },
    })
  }

  add(given: Foreign, root?: Foreign): this {
    const list = typeof given === 'string' ? selectNodes(given, root) : (given?.elements ?? given ?? [])
    this.elements.push(...(toNode(list) ? [list] : Array.from(list)).map(toNode))
    return this
  }

  fill(given: Foreign): this {
    this.elements = []
    return this.add(given)
  }

  invoke(method: string, args: unknown[]): this {
    return this.each(element => void element[method](...args))
  }

  each(fn: Callback, scope?: Foreign): this {
    this.elements.map(getElement).some((element, index) => fn.call(scope ?? element, element, this, index) === false)
    return this
  }

  filter(test: string | Callback): this {
    const passes = (node: Node, index: number) =>
      typeof test === 'string'
        ? matches(node, test)
        : test.call(getElement(node), getElement(node), this, index) !== false
    return this.fill(this.elements.filter(passes))
  }

  getCount(): number {
    return this.elements.length
  }

  item(index: number): DomElement | null {
    return getElement(this.elements[index])
  }

  first(): DomElement | null {
    return this.item(0)
  }

  last(): DomElement | null {
    return this.item(this.elements.length - 1)
  }

  indexOf(element: Foreign): number {
    return this.elements.indexOf(toNode(element))
  }

  contains(element: Foreign): boolean {
    return this.indexOf(element) >= 0
  }

  slice(start?: number, end?: number): Foreign[] {
    return this.elements.slice(start, end)
  }

  removeElement(keys: Foreign, removeDom?: boolean): this {
    const nodes = [keys].flat().map(key => (typeof key === 'number' ? this.elements[key] : toNode(key)))
    if (removeDom) for (const node of nodes) node?.remove()
    return this.fill(this.elements.filter(node => !nodes.includes(node)))
  }

  replaceElement(key: Foreign, replacement: Foreign, replaceDom?: boolean): this {
    const index = typeof key === 'number' ? key : this.indexOf(key)
    if (index < 0) return this
    const [old] = this.elements.splice(index, 1, toNode(replacement))
    if (replaceDom) old.replaceWith(this.elements[index])
    return this
  }

  clear(removeDom?: boolean): void {
    this.removeElement(this.elements, removeDom)
  }
}

export function selectElements(selector: Foreign, _composite?: boolean, root?: Foreign): CompositeElement {
  return new CompositeElement(selector, root)
}
