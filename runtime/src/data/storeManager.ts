import { createTyped } from '../class/create'
import { isPlainObject } from '../class/plain'
import type { Foreign, Options } from '../types'
import { ChainedStore } from './ChainedStore'
import { Store } from './Store'
import { ArrayStore } from './store/presets'
import { storesById, storeWithId } from './store/registry'

/** The store for an id, a config, a class, a list of values or rows, or a store. An unknown id gives undefined. */
export function lookupStore(given: Foreign, defaultType?: Foreign): Foreign {
  if (!given || given.isStore) return given ?? undefined
  if (typeof given === 'string') return storeWithId(given) ?? (given === EMPTY_ID ? emptyStore() : undefined)
  if (Array.isArray(given)) return storeOfList(given)
  if (typeof given === 'function') return storesById.findBy(store => store.self === given) ?? new given()
  if (given.xtype) return createTyped('store', { ...given, type: given.xtype.replace?.(/store$/, '') ?? given.xtype })
  return createTyped('store', given, given.source ? ChainedStore : (defaultType ?? Store))
}

export function getStore(id: Foreign): Foreign {
  return lookupStore(id)
}

export function regStore(id: string | Options, config?: Options): Foreign {
  const store = lookupStore(typeof id === 'string' ? { ...config, storeId: id } : id)
  return storesById.add(store)
}

export const StoreManager = Object.assign(storesById, {
  lookup: lookupStore,
  register(...stores: Foreign[]): void {
    for (const store of stores) storesById.add(store)
  },
  unregister(...stores: Foreign[]): void {
    for (const store of stores) storesById.remove(lookupStore(store))
  },
})

const EMPTY_ID = 'ext-empty-store'

function emptyStore(): Store {
  return Object.assign(new Store({ storeId: EMPTY_ID, fields: [] }), { isEmptyStore: true })
}

/** Values and rows get the fields `field1`, `field2` and so on. */
function storeOfList(list: Foreign[]): Store {
  const [first] = list
  const shared = { autoDestroy: true, autoCreated: true }
  if (isPlainObject(first) || first?.isModel) return new Store({ ...shared, data: list })
  const expanded = !Array.isArray(first)
  const rows = expanded ? list.map(value => [value]) : list
  const fields = Array.from({ length: rows[0]?.length ?? 1 }, (_, index) => `field${index + 1}`)
  return new ArrayStore({ ...shared, fields, data: rows, expanded })
}

export type StoreOrId = Store | string

export function requireStore(given: StoreOrId): Store {
  const store = lookupStore(given)
  if (!store) throw new Error(`There is no store with the id "${given}"`)
  return store
}
