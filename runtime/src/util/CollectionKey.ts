import type { Foreign, Options } from '../types'
import { propertyOf } from './propertyOf'

interface IndexedList {
  items: Foreign[]
  generation: number
  rootProperty?: string | null
}

/** Finds the items of a list by another key than their id. It is one of a collection's or store's `extraKeys`. */
export class CollectionKey {
  private index = new Map<string, Foreign[]>()
  private indexed = -1

  constructor(
    private readonly list: IndexedList,
    private readonly config: Options,
  ) {}

  getKey(item: Foreign): Foreign {
    const { keyFn, property, rootProperty = this.list.rootProperty } = this.config
    return keyFn ? keyFn(item) : propertyOf(item, property, rootProperty)
  }

  /** The item, or with `unique: false` an array if there are several. */
  get(key: Foreign): Foreign {
    const matches = this.matches(key)
    return matches.length > 1 && this.config.unique === false ? matches : (matches.at(-1) ?? null)
  }

  indexOf(key: Foreign, startAt = -1): number {
    return (
      this.matches(key)
        .map(item => this.list.items.indexOf(item))
        .find(index => index > startAt) ?? -1
    )
  }

  private matches(key: Foreign): Foreign[] {
    if (this.indexed !== this.list.generation) {
      this.indexed = this.list.generation
      this.index = new Map()
      for (const item of this.list.items) {
        const own = String(this.getKey(item))
        if (!this.index.has(own)) this.index.set(own, [])
        this.index.get(own)!.push(item)
      }
    }
    return [...(this.index.get(String(key)) ?? [])]
  }
}

/** The keys by name, for a config that gives each as a property name, a function or an object. */
export function createKeys(list: IndexedList, declared: Options | null): Options {
  const keyFor = (given: Foreign): CollectionKey =>
    new CollectionKey(
      list,
      typeof given === 'string' ? { property: given } : typeof given === 'function' ? { keyFn: given } : given,
    )
  return Object.fromEntries(Object.entries(declared ?? {}).map(([name, given]) => [name, keyFor(given)]))
}
