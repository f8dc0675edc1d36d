// Sorters, filters and groupers from the forms that a config may give: an instance, a property's name, a function or
// an object. `defaults` fill what an object leaves out.
import type { Foreign, Options } from '../types'
import { Filter } from './Filter'
import { Grouper } from './Grouper'
import { Sorter } from './Sorter'

export function toSorter(given: Foreign, defaults?: Options): Sorter {
  return given.isSorter ? given : new Sorter({ ...defaults, ...configOf(given, 'sorterFn') })
}

export function toFilter(given: Foreign, defaults?: Options): Filter {
  return given.isFilter ? given : new Filter({ ...defaults, ...configOf(given, 'filterFn') })
}

export function toGrouper(given: Foreign, defaults?: Options): Grouper {
  return given.isGrouper ? given : new Grouper({ ...defaults, ...configOf(given, 'groupFn') })
}

function configOf(given: Foreign, functionName: string): Options {
  if (typeof given === 'function') return { [functionName]: given }
  return typeof given === 'string' ? { property: given } : given
}
