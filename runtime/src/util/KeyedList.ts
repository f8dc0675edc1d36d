import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import { Strings } from '../lang/Strings'
import type { Callback, Foreign, Options } from '../types'
import { propertyOf } from './propertyOf'

/** What `MixedCollection` and `Collection` share: reading a list whose items also have keys. */
export class KeyedList<T = Foreign> extends Observable {
  static {
    builtin(this, 'Ext.util.AbstractMixedCollection', { values: { generation: 0, length: 0 } })
  }

  declare items: T[]
  declare map: Options
  declare length: number
  declare generation: number

  getKey(item: Foreign): Foreign {
    return item.id === 0 || item.id ? item.id : item._id
  }

  keyAt(index: number): Foreign {
    return this.getKey(this.items[index])
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items[Symbol.iterator]()
  }

  getCount(): number {
    return this.length
  }

  getAt(index: number): T {
    return this.items[index]
  }

  getByKey(key: Foreign): T {
    return Object.hasOwn(this.map, key) ? this.map[key] : (undefined as T)
  }

  first(): T {
    return this.items[0]
  }

  last(): T {
    return this.items[this.length - 1]
  }

  indexOf(item: T): number {
    return this.items.indexOf(item)
  }

  indexOfKey(key: Foreign): number {
    return this.containsKey(key) ? this.indexOf(this.map[key]) : -1
  }

  contains(item: T): boolean {
    return this.items.includes(item)
  }

  containsKey(key: Foreign): boolean {
    return Object.hasOwn(this.map, key)
  }

  each(fn: Callback, scope?: Foreign): void {
    const items = [...this.items]
    items.some((item, index) => fn.call(scope || item, item, index, items.length) === false)
  }

  eachKey(fn: Callback, scope?: Foreign): void {
    const entries = this.items.map((item, index) => [this.keyAt(index), item])
    entries.forEach(([key, item], index) => fn.call(scope || this, key, item, index, entries.length))
  }

  findIndexBy(fn: Callback, scope?: Foreign, start?: number): number {
    return this.items.findIndex(
      (item, index) => index >= (start || 0) && fn.call(scope || this, item, this.keyAt(index)),
    )
  }

  findBy(fn: Callback, scope?: Foreign, start?: number): T | null {
    return this.items[this.findIndexBy(fn, scope, start)] ?? null
  }

  /** The distinct values of a property, in order. */
  collect(property: string, root?: string, allowBlank?: boolean): Foreign[] {
    const values = this.items.map(item => propertyOf(item, property, root))
    return [...new Map(values.map(value => [String(value), value])).values()].filter(
      value => allowBlank || (value != null && value !== ''),
    )
  }

  createValueMatcher(value: Foreign, anyMatch?: boolean, caseSensitive?: boolean, exactMatch?: boolean): RegExp {
    return Strings.createRegex(
      value ?? String(value),
      anyMatch !== true,
      !anyMatch && exactMatch === true,
      !caseSensitive,
    )
  }
}
