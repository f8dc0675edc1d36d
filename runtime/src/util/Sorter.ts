import { Base } from '../class/Base'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Arrays } from '../lang/Arrays'
import { uniqueId } from '../lang/core'
import type { Callback, Foreign, Options } from '../types'
import { propertyOf } from './propertyOf'

const config = {
  property: null as Foreign,
  sorterFn: null as Callback | null,
  /** The property of each item that holds the one to sort by, such as a record's `data`. */
  root: null as string | null,
  transform: null as Callback | null,
  direction: 'ASC',
  id: undefined as Foreign,
}

export interface Sorter extends Configured<typeof config> {}

export class Sorter extends Base {
  static {
    builtin(this, 'Ext.util.Sorter', { config, values: { isSorter: true, multiplier: 1 } })
  }

  declare isSorter: boolean
  declare multiplier: number
  declare owner?: Foreign

  /** One comparison that asks each sorter in turn, and then `next`. */
  static createComparator(sorters: Foreign, next?: Callback): (first: Foreign, second: Foreign) => number {
    return (first, second) => {
      for (const sorter of sorters.items ?? sorters) {
        const order = sorter.sort(first, second)
        if (order) return order
      }
      return next?.(first, second) ?? 0
    }
  }

  construct(given?: Options): void {
    this.initConfig(given)
    this.id ||= this.property || uniqueId(null, 'ext-sorter-')
    this.multiplier = this.direction === 'DESC' ? -1 : 1
  }

  applyDirection(direction?: string): string {
    return direction ? direction.toUpperCase() : 'ASC'
  }

  updateDirection(direction: string): void {
    this.multiplier = direction === 'DESC' ? -1 : 1
    if (!this.isConfiguring) this.owner?.onSorterChange?.(this)
  }

  toggle(): void {
    this.setDirection(this.direction === 'ASC' ? 'DESC' : 'ASC')
  }

  sort(first: Foreign, second: Foreign): number {
    return this.multiplier * (this.sorterFn ? this.sorterFn(first, second) : this.sortFn(first, second))
  }

  sortFn(first: Foreign, second: Foreign): number {
    return Arrays.defaultCompare(sortValue(this, first), sortValue(this, second))
  }

  serialize(): Options {
    return { property: this.property, direction: this.direction }
  }

  getState(): Options {
    return { root: this.root, ...this.serialize(), ...(this.id && { id: this.id }) }
  }
}

function sortValue({ root, property, transform }: Sorter, item: Foreign): Foreign {
  const value = propertyOf(item, property, root)
  return transform ? transform(value) : value
}
