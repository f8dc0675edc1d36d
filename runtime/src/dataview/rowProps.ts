import type { Foreign } from '../types'
import type { StoreView } from './StoreView'

/** What a list or grid tells the component of one record's row, which renders again only when one of these changes. */
export interface RowProps<View extends StoreView> {
  view: View
  record: Foreign
  /** The place among the view's rows, and among the store's records. */
  index: number
  recordIndex: number
  version: string
}

export function rowProps<View extends StoreView>(view: View, record: Foreign, index: number): RowProps<View> {
  const recordIndex = view.$hasBands ? view.indexOf(record) : index
  return { view, record, index, recordIndex, version: view.stampOf(record) }
}
