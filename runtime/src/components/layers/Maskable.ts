import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { getElement } from '../../dom/DomElement'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { defineComputed } from '../elements'
import { Mask } from '../Mask'
import { Showable } from './Showable'

const config = { masked: null as Foreign }

export interface Maskable extends Omit<Configured<typeof config>, 'getMasked' | 'setMasked'> {}

/** The part of a component that is covered while it is busy. */
export abstract class Maskable extends Showable {
  static {
    builtin(this as Foreign, 'Ext.mixin.Maskable', { config, moot: ['maskOnDisable'] })
    // In Ext 3 this name is no method, but the element behind a modal window.
    if (isLegacy) defineComputed(this.prototype, 'mask', backdropOf)
  }

  declare $mask?: Mask

  rootClasses(): unknown[] {
    return [super.rootClasses(), this.$mask?.isVisible() && 'e2r-masked']
  }

  /** `show` is a flag, a message, or a mask's config. */
  setLoading(show: Foreign = true): Mask {
    if (show === false) return maskOf(this).hide()
    // A data view's `loadMask` is for its store, and an application may keep a mask of its own under this name.
    const own = this as Options
    if (!own.isDataView && !own.loadMask?.isInstance) own.loadMask = maskOf(this)
    return showLoading(this, typeof show === 'string' ? { msg: show } : show)
  }

  mask(message?: Foreign, msgCls?: string): void {
    if (isModern) this.setMasked(message ?? true)
    else maskOf(this).reset({ msg: message, indicator: Boolean(message), msgCls })
  }

  unmask(): void {
    this.$mask?.hide()
  }

  isMasked(): boolean {
    return Boolean(this.$mask?.isVisible())
  }

  getMasked(): Mask | null {
    return this.$mask ?? null
  }

  setMasked(masked: Foreign): this {
    this.masked = masked
    if (!masked) this.unmask()
    else if (masked === true && this.$mask) this.$mask.show()
    else maskOf(this).reset(maskOptions(masked))
    return this
  }
}

function maskOf(component: Maskable): Mask {
  return (component.$mask ??= new Mask({ target: component }))
}

export function showLoading(component: Maskable, options: Options): Mask {
  return maskOf(component).reset({ indicator: true, msg: 'Loading...', ...options })
}

function backdropOf(component: Maskable): Foreign {
  const node = component.el?.dom.previousElementSibling
  return node?.matches('.e2r-backdrop') ? getElement(node) : undefined
}

function maskOptions(masked: Foreign): Options {
  if (typeof masked === 'string') return { indicator: true, msg: masked }
  const { xtype, message, indicator, transparent, listeners, html } = masked
  const loading = Boolean(xtype) && xtype !== 'mask'
  const msg = message ?? html ?? (loading ? 'Loading...' : undefined)
  return { msg, indicator: indicator ?? loading, transparent, listeners }
}
