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

  bindStore(given: Foreign, isInitial?: boolean): this {
    const store = lookupStore(given) ?? null
    const old = isInitial ? null : this.store
    if (store === old) return this
    if (old?.isStore) {
      this.onUnbindStore(old, isInitial)
      if (this.storeListeners) old.un(this.storeListeners)
      if (this.autoDestroyBoundStore && old.autoDestroy) old.destroy()
    }
    this.store = store
    if (!store) return this
    this.storeListeners = { scope: this, ...this.getStoreListeners(store) }
    store.on(this.storeListeners)
    this.onBindStore(store, isInitial)
    return this
  }

  getStoreListeners(_store: Foreign): Options | undefined {
    return undefined
  }

  onBindStore(_store: Foreign, _isInitial?: boolean): void {}

  onUnbindStore(_store: Foreign, _isInitial?: boolean): void {}
}
