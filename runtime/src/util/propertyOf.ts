import type { Foreign } from '../types'

/** A property of an item, or of the object that the item keeps under `root`, such as a record's `data`. */
export function propertyOf(item: Foreign, property: string, root?: string | null): Foreign {
  return (root ? item[root] : item)[property]
}
