import { builtin } from '../class/define'
import type { Callback, Foreign } from '../types'
import { Collection } from './Collection'
import { Filter } from './Filter'
import { toFilter, toSorter } from './rules'
import { Sorter } from './Sorter'

/** Filters, added as instances, configs or functions, that together make one test. */
export class FilterCollection extends Collection<Filter> {
  static {
    builtin(this, 'Ext.util.FilterCollection')
  }

  decodeItems(given: Foreign[]): Filter[] {
    return super.decodeItems(given).map(each => toFilter(each))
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
    return super.decodeItems(given).map(each => toSorter(each))
  }

  getSortFn(): Callback {
    return Sorter.createComparator(this)
  }
}
