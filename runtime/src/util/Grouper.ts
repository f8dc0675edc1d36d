import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import type { Callback, Foreign } from '../types'
import { Sorter } from './Sorter'

const config = { groupFn: null as Callback | null, sortProperty: null as string | null }

export interface Grouper extends Configured<typeof config> {}

/** A sorter that also names the group of each item. */
export class Grouper extends Sorter {
  static {
    builtin(this, 'Ext.util.Grouper', { config, values: { isGrouper: true } })
  }

  getGroupString(item: Foreign): string {
    return String(groupOf(this, item) ?? '')
  }

  sortFn(first: Foreign, second: Foreign): number {
    const [left, right] = [groupOf(this, first), groupOf(this, second)]
    if (left === right) return 0
    const [from, to] = this.sortProperty
      ? [read(this, first, this.sortProperty), read(this, second, this.sortProperty)]
      : [left, right]
    return from > to ? 1 : from < to ? -1 : 0
  }
}

function read({ root }: Grouper, item: Foreign, property: string): Foreign {
  return (root ? item[root] : item)[property]
}

function groupOf(grouper: Grouper, item: Foreign): Foreign {
  return grouper.groupFn ? grouper.groupFn(item) : read(grouper, item, grouper.property)
}
