import { builtin } from '../class/define'
import type { Callback, Foreign } from '../types'
import { Collection } from './Collection'
import { Filter } from './Filter'
import { Sorter } from './Sorter'

/** Filters, added as instances, configs or functions, that together make one test. */
export class FilterCollection extends Collection<Filter> {
  static {
    builtin(this, 'Ext.util.FilterCollection')
  }

  decodeItems(given: Foreign[]): Filter[] {
    return super.decodeItems(given).map(each => (each.isFilter ? each : new Filter(each)))
  }

  getFilterFn(): Callback {
    return Filter.createFilterFn(this)
  }

  filterData(items: Foreign[]): Foreign[] {
    return items.filter(this.getFilterFn())
  }
}

/** Sorters, added as instances, configs or property names, that together make one comparison. */
export class SorterCollection extends Collection<Sorter> {
  static {
    builtin(this, 'Ext.util.SorterCollection')
  }

  decodeItems(given: Foreign[]): Sorter[] {
    const toSorter = (each: Foreign) => new Sorter(typeof each === 'string' ? { property: each } : each)
    return super.decodeItems(given).map(each => (each.isSorter ? each : toSorter(each)))
  }

  getSortFn(): Callback {
    return Sorter.createComparator(this)
  }
}
