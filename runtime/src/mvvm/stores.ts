// The `stores` of a ViewModel, whose configs may hold bind strings.
import { createTyped } from '../class/create'
import { isPlainObject } from '../class/plain'
import { ChainedStore } from '../data/ChainedStore'
import { Store } from '../data/Store'
import type { Callback, Foreign, Options } from '../types'
import { isSameValue } from './bind/descriptor'
import type { ViewModel } from './ViewModel'

/** These hold code or records rather than settings, so a brace in them is not a binding. */
const UNBOUND = ['listeners', 'fields', 'model']

export function declareStore(owner: ViewModel, name: string, declared: Foreign): void {
  if (declared.isStore) {
    declared.resolveListenerScope = scopeResolver(owner, declared.resolveListenerScope)
    return adopt(owner, name, declared, declared.autoDestroy)
  }
  const config: Options = typeof declared === 'string' ? { source: declared } : { ...declared }
  const fixed: Options = {}
  for (const key of Object.keys(config)) {
    const isBound = typeof config[key] === 'string' && config[key].includes('{')
    if (isBound || !(UNBOUND.includes(key) || isLiteralData(key, config[key]))) continue
    fixed[key] = config[key]
    delete config[key]
  }

  let store: Foreign
  const binding = owner.bind(config, (values: Options, previous: Options) => {
    if (store) update(store, config, values, previous)
    else store = createStore(owner, name, { ...values, ...fixed })
  })
  if (!binding.isStatic()) return
  binding.react()
  binding.destroy()
}

const isLiteralData = (key: string, value: unknown): boolean =>
  (key === 'data' || key === 'root') && !/"\{[\w$.]+\}"/.test(describe(value))

function describe(data: unknown): string {
  const isData = (value: unknown): boolean => Object(value) !== value || Array.isArray(value) || isPlainObject(value)
  return JSON.stringify(data, (_, value) => (isData(value) ? value : null)) ?? ''
}

function createStore(owner: ViewModel, name: string, config: Options): Foreign {
  if (config.session === true) config.session = owner.getSession()
  // A store may load while it is created, and its listeners need their scope by then.
  const store = createTyped('store', config, config.source ? ChainedStore : Store, {
    resolveListenerScope: scopeResolver(owner),
  })
  adopt(owner, name, store, config.autoDestroy !== false)
  return store
}

/** A store's `resolveListenerScope` that looks for named listeners in the view's controller first. */
function scopeResolver(owner: ViewModel, own?: Callback): Callback {
  return function (this: Store, scope?: string): Foreign {
    const ofView = !scope?.startsWith('self') && owner.getView()?.resolveSatelliteScope(scope)
    return ofView || (own ?? this.self.prototype.resolveListenerScope).call(this, scope)
  }
}

function adopt(owner: ViewModel, name: string, store: Store, isOwned?: boolean): void {
  owner.storeInfo[name] = store
  owner.storeValue(name, store)
  if (isOwned) owner.ownStores.push(store)
}

function update(store: Foreign, config: Options, values: Options, previous: Options): void {
  for (const key of Object.keys(config)) {
    if (isSameValue(config[key], values[key], previous[key])) continue
    if (key !== 'proxy' || values.proxy?.isInstance) store.setConfig(key, values[key])
    else {
      // The proxy keeps its identity, its reader and its writer.
      const changed = Object.keys(values.proxy).filter(
        name => !isSameValue(config.proxy[name], values.proxy[name], previous.proxy[name]),
      )
      for (const name of changed) store.getProxy().setConfig(name, values.proxy[name])
    }
  }
}
