import { builtin } from '../../class/define'
import type { Callback, Foreign } from '../../types'
import { ComponentQuery } from '../query/ComponentQuery'
import { Parent } from './Parent'

/** The part of a container that finds, inserts and removes children by their place or by a test. */
export abstract class Indexed extends Parent {
  static {
    builtin(this as Foreign, 'Ext.mixin.Indexed')
  }

  getAt(index: number): Foreign {
    return this.items.getAt(index)
  }

  /** Ext 3's name for `getComponent`. */
  get(id: Foreign): Foreign {
    return this.getComponent(id)
  }

  has(item: Foreign): boolean {
    return this.items.contains(item)
  }

  indexOf(item: Foreign): number {
    return this.items.indexOf(item)
  }

  insertFirst(item: Foreign): Foreign {
    return this.insert(0, item)
  }

  insertLast(item: Foreign): Foreign {
    return this.insert(this.items.length, item)
  }

  insertBefore(item: Foreign, next: Foreign): Foreign {
    return this.moveBefore(item, next)
  }

  insertAfter(item: Foreign, previous: Foreign): Foreign {
    return this.moveAfter(item, previous)
  }

  removeAt(index: number): Foreign {
    return this.remove(this.getAt(index))
  }

  nextChild(child: Foreign, selector?: string): Foreign {
    return this.has(child) ? child.nextSibling(selector) : null
  }

  prevChild(child: Foreign, selector?: string): Foreign {
    return this.has(child) ? child.previousSibling(selector) : null
  }

  visitPreOrder(selector: string, fn: Callback, scope?: unknown): void {
    ComponentQuery.visitPreOrder(selector, this, fn, scope)
  }

  visitPostOrder(selector: string, fn: Callback, scope?: unknown): void {
    ComponentQuery.visitPostOrder(selector, this, fn, scope)
  }

  /** Visits this container and all below it. A `false` from `fn` leaves out that component's children. */
  cascade(fn: Callback, scope?: unknown, args?: unknown[]): this {
    const visit = (item: Foreign): void => {
      if (fn.apply(scope ?? item, args ? [...args, item] : [item]) === false || !item.isContainer) return
      for (const child of [...(item.items?.items ?? [])]) visit(child)
    }
    visit(this)
    return this
  }

  findBy(fn: Callback, scope?: unknown): Foreign[] {
    const found: Foreign[] = []
    this.cascade(item => void (item !== this && fn.call(scope ?? item, item, this) === true && found.push(item)))
    return found
  }

  find(property: string, value: unknown): Foreign[] {
    return this.findBy(item => item[property] === value)
  }

  findById(id: string): Foreign {
    return this.find('id', id)[0] ?? null
  }

  findByType(xtype: Foreign, shallow?: boolean): Foreign[] {
    return this.findBy(item => item.isXType(xtype, shallow))
  }
}
