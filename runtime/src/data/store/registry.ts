// Stores by id. `storeManager.ts` adds the lookups that create one.
import type { Foreign } from '../../types'
import { MixedCollection } from '../../util/MixedCollection'

export const storesById = new MixedCollection<Foreign>(false, (store: Foreign) => store.storeId)
