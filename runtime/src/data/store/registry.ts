// Stores by id. `storeManager.ts` adds the lookups that create one.
import type { Foreign } from '../../types'
import { MixedCollection } from '../../util/MixedCollection'

export const storesById = new MixedCollection<Foreign>(false, (store: Foreign) => store.storeId)

/** Stores under the names that controllers list them by. Before Ext JS 6, that name wins over a class's `storeId`. */
export const storesByName = new Map<string, Foreign>()

export function storeWithId(id: string): Foreign {
  const named = storesByName.get(id)
  return storesById.getByKey(id) ?? (named?.destroyed ? undefined : named)
}
