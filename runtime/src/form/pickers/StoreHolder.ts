import { builtin } from '../../class/define'
import { Mixin } from '../../class/Mixin'
import { lookupStore } from '../../data/storeManager'
import type { Foreign, Options } from '../../types'

/** Gives a component a store, with listeners that move along when it gets another. */
export class StoreHolder extends Mixin {
  static {
    builtin(this, 'Ext.util.StoreHolder', {
      alternateClassName: 'Ext.util.Bindable',
      values: { mixinConfig: { id: 'storeholder' }, autoDestroyBoundStore: false },
    })
  }

  declare store: Foreign
  declare autoDestroyBoundStore: boolean
  declare storeListeners?: Options

  getStore(): Foreign {
    return this.store
  }

  setStore(store: Foreign): void {
    this.bindStore(store)
  }

  /** `property` is where the store is kept, for a component that has more than one. */
  bindStore(given: Foreign, isInitial?: boolean, property = 'store'): this {
    const self = this as Options
    const store = lookupStore(given) ?? null
    const old = isInitial ? null : self[property]
    if (store === old) return this
    if (old?.isStore) {
      this.onUnbindStore(old, isInitial, property)
      this.unbindStoreListeners(old)
      if (this.autoDestroyBoundStore && old.autoDestroy) old.destroy()
    }
    self[property] = store
    if (!store) return this
    this.bindStoreListeners(store)
    this.onBindStore(store, isInitial, property)
    return this
  }

  bindStoreListeners(store: Foreign): void {
    this.storeListeners = { scope: this, ...this.getStoreListeners(store) }
    store.on(this.storeListeners)
  }

  unbindStoreListeners(store: Foreign): void {
    if (this.storeListeners) store.un(this.storeListeners)
  }

  getStoreListeners(_store: Foreign): Options | undefined {
    return undefined
  }

  onBindStore(_store: Foreign, _isInitial?: boolean, _property?: string): void {}

  onUnbindStore(_store: Foreign, _isInitial?: boolean, _property?: string): void {}
}
