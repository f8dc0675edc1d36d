import { builtin } from '../class/define'
import { Arrays } from '../lang/Arrays'
import { Numbers } from '../lang/Numbers'
import type { Callback, Foreign, Options } from '../types'
import { KeyedList } from './KeyedList'
import { propertyOf } from './propertyOf'

const OPERATIONS: Record<string, (items: Foreign[], values: Foreign[]) => Foreign> = {
  count: items => items.length,
  sum: (_, values) => Arrays.sum(values),
  average: (_, values) => Arrays.mean(values) ?? 0,
  min: (_, values) => Arrays.min(values),
  max: (_, values) => Arrays.max(values),
  bounds: (_, values) => [Arrays.min(values), Arrays.max(values)],
  minItem: (items, values) => items[values.indexOf(Arrays.min(values))],
  maxItem: (items, values) => items[values.indexOf(Arrays.max(values))],
  extremes: (items, values) => [OPERATIONS.minItem(items, values), OPERATIONS.maxItem(items, values)],
}

/** The part of a `Collection` that reads ranges and sums them up. Each operation is a method, also `…ByGroup`. */
export abstract class Aggregated<T> extends KeyedList<T> {
  static {
    builtin(this as Foreign, 'Ext.util.Aggregated')
    for (const name in OPERATIONS) {
      Object.assign(this.prototype, {
        [name](this: Aggregated<unknown>, property: string, begin?: number, end?: number) {
          return this.aggregate(property, name, begin, end)
        },
        [`${name}ByGroup`](this: Aggregated<unknown>, property: string) {
          return this.aggregateByGroup(property, name)
        },
      })
    }
  }

  declare rootProperty: string | null

  abstract getGroups(): KeyedList | null

  /** `end` is not included. */
  getRange(begin?: number, end?: number): T[] {
    return this.items.slice(...Numbers.clipIndices(this.length, [begin, end]))
  }

  getValues(property: string, root: string | null = this.rootProperty, begin?: number, end?: number): Foreign[] {
    return this.getRange(begin, end).map(item => propertyOf(item, property, root))
  }

  aggregate(property: string, operation: string | Callback, begin?: number, end?: number, scope?: Foreign): Foreign {
    const run = typeof operation === 'string' ? OPERATIONS[operation] : operation
    return run.call(scope ?? this, this.getRange(begin, end), this.getValues(property, this.rootProperty, begin, end))
  }

  aggregateByGroup(property: string, operation: string | Callback, scope?: Foreign): Options {
    const result = (group: Foreign) => group.aggregate(property, operation, undefined, undefined, scope)
    return Object.fromEntries(this.getGroups()?.items.map(group => [group.getGroupKey(), result(group)]) ?? [])
  }
}
