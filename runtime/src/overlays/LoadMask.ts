import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Box } from '../components/Box'
import { showLoading } from '../components/layers/Maskable'
import { lookupStore } from '../data/storeManager'
import { getElement } from '../dom/DomElement'
import { isModern } from '../edition'
import type { Foreign, Options } from '../types'
import { LoadMaskView } from './LoadMaskView'

const config = { message: 'Loading...', indicator: true, transparent: false }

export interface LoadMask extends Configured<typeof config> {}

/** Covers its `target` while it is shown or its store loads. As an item, it covers its container. */
export class LoadMask extends Box {
  static {
    builtin(this, 'Ext.LoadMask', {
      alternateClassName: 'Ext.Mask',
      xtype: ['loadmask', 'mask'],
      config,
      values: {
        $view: LoadMaskView,
        baseCls: 'x-mask',
        hidden: !isModern,
        target: null,
        store: null,
        msg: 'Loading...',
        msgCls: null,
        useMsg: true,
      },
      moot: ['removeMask'],
    })
  }

  declare target: Foreign
  declare store: Foreign
  declare msg: Foreign
  declare msgCls: string | null
  declare useMsg: boolean
  declare $storeListeners?: { destroy(): void }

  /** Up to Ext 4, the target comes before the config. */
  construct(first?: Foreign, second?: Options): void {
    const isTarget = typeof first === 'string' || first?.isComponent || first?.dom || first?.nodeType
    super.construct(isTarget ? { ...second, target: first } : first)
  }

  initComponent(): void {
    super.initComponent()
    if (this.store) this.bindStore(this.store)
  }

  bindStore(store: Foreign): void {
    const hide = (): void => void this.hide()
    this.$storeListeners?.destroy()
    this.store = store && lookupStore(store)
    this.$storeListeners =
      store && this.mon(this.store, { beforeload: () => void this.show(), load: hide, exception: hide })
    if (this.store?.isLoading?.()) this.show()
  }

  getStore(): Foreign {
    return this.store
  }

  setStore(store: Foreign): void {
    this.bindStore(store)
  }

  show(): Foreign {
    if (!this.target) return super.show()
    if (this.disabled || !this.fireEvent('beforeshow', this)) return this
    const { target, msg, msgCls, useMsg } = this
    this.hidden = false
    if (target.isComponent) showLoading(target, { msg, msgCls, useMsg })
    else getElement(target).mask(useMsg ? msg : undefined, msgCls)
    this.fireEvent('show', this)
    return this
  }

  hide(): Foreign {
    if (!this.target) return super.hide()
    if (this.hidden) return this
    this.hidden = true
    ;(this.target.isComponent ? this.target : getElement(this.target))?.unmask()
    this.fireEvent('hide', this)
    return this
  }

  isVisible(deep?: boolean): boolean {
    return this.target ? !this.hidden : super.isVisible(deep)
  }

  isInnerItem(): boolean {
    return false
  }

  isPositioned(): boolean {
    return true
  }

  doDestroy(): void {
    this.hide()
    super.doDestroy()
  }
}
