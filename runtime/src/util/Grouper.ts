import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Arrays } from '../lang/Arrays'
import type { Callback, Foreign } from '../types'
import { propertyOf } from './propertyOf'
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
    const { sortProperty, root } = this
    if (!sortProperty) return Arrays.defaultCompare(left, right)
    return Arrays.defaultCompare(propertyOf(first, sortProperty, root), propertyOf(second, sortProperty, root))
  }
}

function groupOf(grouper: Grouper, item: Foreign): Foreign {
  return grouper.groupFn ? grouper.groupFn(item) : propertyOf(item, grouper.property, grouper.root)
}
