import { builtin } from '../class/define'
import { Observable } from '../class/Observable'
import type { Callback, Foreign, Options } from '../types'

/** A map with string keys that fires `add`, `replace`, `remove` and `clear`. */
export class HashMap extends Observable {
  static {
    builtin(this, 'Ext.util.HashMap', { values: { keyFn: null, length: 0 } })
  }

  declare map: Options
  declare length: number
  declare keyFn: Callback | null

  construct(config?: Options): void {
    super.construct(config)
    this.map = {}
  }

  getKey(value: Foreign): Foreign {
    return this.keyFn ? this.keyFn(value) : value.id
  }

  getCount(): number {
    return this.length
  }

  get(key: string): Foreign {
    return this.containsKey(key) ? this.map[key] : undefined
  }

  containsKey(key: string): boolean {
    return Object.hasOwn(this.map, key) && this.map[key] !== undefined
  }

  contains(value: unknown): boolean {
    return this.findKey(value) !== undefined
  }

  findKey(value: unknown): string | undefined {
    return this.getKeys().find(key => this.map[key] === value)
  }

  getKeys(): string[] {
    return Object.keys(this.map)
  }

  getValues(): Foreign[] {
    return Object.values(this.map)
  }

  /** Takes a key and a value, or a value that has a key. */
  add(...args: Foreign[]): Foreign {
    const [key, value] = args.length === 1 ? [this.getKey(args[0]), args[0]] : args
    const [old, isKnown] = [this.map[key], this.containsKey(key)]
    this.map[key] = value
    if (isKnown) this.fireEvent('replace', this, key, value, old)
    else {
      this.length += 1
      this.fireEvent('add', this, key, value)
    }
    return value
  }

  replace(...args: Foreign[]): Foreign {
    return this.add(...args)
  }

  remove(value: unknown): boolean {
    return this.contains(value) && this.removeAtKey(this.findKey(value)!)
  }

  removeAtKey(key: string): boolean {
    if (!this.containsKey(key)) return false
    const value = this.map[key]
    delete this.map[key]
    this.length -= 1
    this.fireEvent('remove', this, key, value)
    return true
  }

  clear(): this {
    Object.assign(this, { map: {}, length: 0 })
    this.fireEvent('clear', this)
    return this
  }

  each(fn: Callback, scope?: Foreign): this {
    const { length } = this
    Object.entries(this.map).some(([key, value]) => fn.call(scope ?? this, key, value, length) === false)
    return this
  }

  clone(): HashMap {
    return Object.assign(new HashMap({ keyFn: this.keyFn }), { map: { ...this.map }, length: this.length })
  }
}
