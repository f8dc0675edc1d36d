// Values on their way between converted code and real Ext JS.
import { isPlainObject } from '../class/plain'
import { Base } from '../class/Base'
import type { Foreign, Options } from '../types'
import { mountView } from './mountView'
import { realExt } from './sdk'

const STORE_CHANGES = ['datachanged', 'update', 'refresh', 'clear']

const originals = new WeakMap<object, unknown>()
const copies = new WeakMap<object, Foreign>()

/** Notes that a real object stands for a converted one. */
export function pair<T extends object>(real: T, converted: object): T {
  originals.set(real, converted)
  copies.set(converted, real)
  return real
}

export function fromExt(value: Foreign): Foreign {
  if (Array.isArray(value)) return value.some(item => originals.has(item)) ? value.map(fromExt) : value
  return originals.get(value) ?? value
}

/** `owner` is the hosted component for which the value is meant. */
export function toExt(value: Foreign, owner: Foreign): Foreign {
  if (Array.isArray(value)) return value.map(item => toExt(item, owner))
  if (copies.has(value) && !copies.get(value).destroyed) return copies.get(value)
  if (value instanceof Base && (value as Foreign).isStore) return mirrorStore(value, owner)
  if (!isPlainObject(value)) return value
  if (typeof value.xtype === 'function') return hostConverted(value)
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toExt(item, owner)]))
}

/** A real component can only bind to a real store, so it gets one that follows the converted store's records. */
function mirrorStore(store: Foreign, owner: Foreign): Foreign {
  const fields = store.getModel()?.getFields() ?? []
  const mirror = realExt().create('Ext.data.Store', { fields: fields.map((field: Options) => field.name) })
  const Model = mirror.getModel()
  const copy = (record: Foreign): Foreign => {
    const known = copies.get(record)
    if (!(known instanceof Model)) return pair(new Model({ ...record.data }), record)
    known.set({ ...record.data }, { commit: true })
    return known
  }
  const follow = (): void => mirror.loadRecords(store.getRange().map(copy))
  follow()
  for (const event of STORE_CHANGES) owner.mon(store, event, follow)
  mirror.on('update', (_: unknown, record: Foreign, operation: string, names: string[] | null) => {
    if (operation === 'edit') for (const name of names ?? []) fromExt(record).set(name, record.get(name))
  })
  owner.on('destroy', () => mirror.destroy())
  return pair(mirror, store)
}

/** A converted view among the items of a real container. */
function hostConverted({ xtype, ...config }: Options): Options {
  const { flex, region, title, width, height, anchor } = config
  const listeners = { afterrender: (host: Foreign) => mountView(xtype, host, config) }
  return { xtype: 'component', flex, region, title, width, height, anchor, listeners }
}
