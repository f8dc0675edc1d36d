// Values on their way between converted code and real Ext JS.
import { Base } from '../class/Base'
import { isPlainObject } from '../class/plain'
import type { Foreign, Options } from '../types'
import { mountView } from './mountView'
import { realExt } from './sdk'

const STORE_CHANGES = ['datachanged', 'update', 'refresh', 'clear']

interface Mirror {
  real: Foreign
  owners: Set<object>
  release: () => void
}

const mirrors = new WeakMap<object, Mirror>()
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
  if (value instanceof Base && (value as Foreign).isStore) return lendMirror(value, owner)
  if (copies.has(value) && !copies.get(value).destroyed) return copies.get(value)
  if (!isPlainObject(value)) return value
  if (typeof value.xtype === 'function') return hostConverted(value)
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toExt(item, owner)]))
}

/** The hosted components that use a store share its mirror, which lasts as long as any of them. */
function lendMirror(store: Foreign, owner: Foreign): Foreign {
  if (!mirrors.has(store)) mirrors.set(store, mirrorStore(store))
  const { real, owners, release } = mirrors.get(store)!
  if (owners.has(owner)) return real
  owners.add(owner)
  owner.on('destroy', () => {
    owners.delete(owner)
    if (owners.size) return
    mirrors.delete(store)
    release()
  })
  return real
}

/** A real component can only bind to a real store, so it gets one that follows the converted store's records. */
function mirrorStore(store: Foreign): Mirror {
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
  for (const event of STORE_CHANGES) store.on(event, follow)
  mirror.on('update', (_: unknown, record: Foreign, operation: string, names: string[] | null) => {
    if (operation === 'edit') for (const name of names ?? []) fromExt(record).set(name, record.get(name))
  })
  const release = (): void => {
    for (const event of STORE_CHANGES) store.un(event, follow)
    mirror.destroy()
  }
  return { real: pair(mirror, store), owners: new Set(), release }
}

/** A converted view among the items of a real container. */
function hostConverted({ xtype, ...config }: Options): Options {
  const { flex, region, title, width, height, anchor } = config
  const listeners = { afterrender: (host: Foreign) => mountView(xtype, host, config) }
  return { xtype: 'component', flex, region, title, width, height, anchor, listeners }
}
