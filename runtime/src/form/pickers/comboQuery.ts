// Narrows a combo box's list to what the user has typed, in the store or on the server.
import { isLegacy } from '../../edition'
import { Strings } from '../../lang/Strings'
import type { Foreign, Options } from '../../types'
import type { ComboBox } from './ComboBox'

export interface QueryPlan {
  query: string
  combo: ComboBox
  forceAll?: boolean
  /** Whether the query is the user's typing. */
  rawQuery?: boolean
  lastQuery?: string
  cancel: boolean
}

export function filterLocally(combo: ComboBox, query: string): void {
  const { store, displayField } = combo
  if (isLegacy) return query ? store.filter(displayField, query) : store.clearFilter()
  combo.clearLocalFilter()
  if (!query) return
  const pattern = patternFor(combo, query)
  combo.queryFilter = `${combo.id}-filter`
  store.addFilter({
    id: combo.queryFilter,
    filterFn: (record: Foreign) => pattern.test(record.get(displayField) ?? ''),
  })
}

function patternFor({ enableRegEx, anyMatch, caseSensitive }: ComboBox, query: string): RegExp {
  const literal = `${anyMatch ? '' : '^'}${Strings.escapeRegex(query)}`
  const flags = caseSensitive ? '' : 'i'
  try {
    return new RegExp(enableRegEx ? query : literal, flags)
  } catch {
    // A pattern is often incomplete while it is being typed.
    return new RegExp(literal, flags)
  }
}

export function loadRemotely(combo: ComboBox, page: number, options?: Options): void {
  const { store, pageSize, queryParam, lastQuery = '' } = combo
  const params = combo.getParams(lastQuery)
  if (isLegacy) {
    store.setBaseParam(queryParam, lastQuery)
    store.load({ ...options, params: pageSize ? { ...params, start: (page - 1) * pageSize, limit: pageSize } : params })
  } else if (pageSize) store.loadPage(page, { ...options, params })
  else store.load({ ...options, params })
}
