import type { CSSProperties } from 'react'
import { callback } from '../../class/callback'
import { type Configured, writeConfig } from '../../class/config'
import { builtin } from '../../class/define'
import { getElement } from '../../dom/DomElement'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { defineComputed } from '../elements'
import { Mask } from '../Mask'
import { ancestorsOf } from '../query/ComponentQuery'
import { flushUnlessBatched } from '../rendering'
import { Filled } from './Filled'

const config = { hidden: false as boolean | null, hideMode: 'display', masked: null as Foreign }

export interface Showable extends Omit<Configured<typeof config>, 'setHidden' | 'getMasked' | 'setMasked'> {}

/** The part of a component that is shown, hidden and masked. */
export abstract class Showable extends Filled {
  static {
    builtin(this as Foreign, 'Ext.mixin.Showable', {
      config,
      moot: ['showAnimation', 'hideAnimation', 'animateTarget', 'maskElement', 'maskOnDisable', 'hideParent'],
    })
    // In Ext 3 this name is no method, but the element behind a modal window.
    if (isLegacy) defineComputed(this.prototype, 'mask', backdropOf)
  }

  declare $mask?: Mask

  /** Puts a component that has no place in the page yet on the stage, if it is of a kind that shows by itself. */
  abstract renderOnShow(): void

  rootClasses(): unknown[] {
    return [super.rootClasses(), this.$mask?.isVisible() && 'e2r-masked']
  }

  hiddenStyle(): CSSProperties | undefined {
    if (!this.hidden) return undefined
    return ['visibility', 'opacity'].includes(this.hideMode) ? { visibility: 'hidden' } : { display: 'none' }
  }

  show(...args: Foreign[]): Foreign {
    if (isModern) {
      this.setHidden(false)
      this.renderOnShow()
      return this
    }
    if ((!isLegacy && this.isVisible()) || this.fireEvent('beforeshow', this) === false) return this
    noteHidden(this, false)
    this.renderOnShow()
    if (!this.rendered && !isLegacy) return this
    this.beforeShow()
    this.onShow(...args)
    this.afterShow(...args)
    return this
  }

  hide(...args: Foreign[]): Foreign {
    if (isModern) return this.setHidden(true)
    if ((!isLegacy && this.rendered && this.hidden) || this.fireEvent('beforehide', this) === false) return this
    noteHidden(this, true)
    if (this.rendered || isLegacy) this.onHide(...args)
    return this
  }

  beforeShow(): void {}

  onShow(..._args: Foreign[]): void {
    if (this.rendered) flushUnlessBatched()
  }

  afterShow(_animateTarget?: Foreign, done?: Foreign, scope?: Foreign): void {
    this.onShowComplete(done, scope)
  }

  onShowComplete(done?: Foreign, scope?: Foreign): void {
    if (typeof done === 'function') callback(done, scope ?? this)
    this.fireEvent('show', this)
  }

  onHide(_animateTarget?: Foreign, done?: Foreign, scope?: Foreign): void {
    this.afterHide(done, scope)
  }

  afterHide(done?: Foreign, scope?: Foreign): void {
    if (typeof done === 'function') callback(done, scope ?? this)
    this.fireEvent('hide', this)
  }

  setVisible(visible: unknown): Foreign {
    return visible ? this.show() : this.hide()
  }

  setHidden(hidden: unknown): Foreign {
    if (this.$collecting) this.hidden = Boolean(hidden)
    else if (!isModern) this.setVisible(!hidden)
    else if (Boolean(hidden) !== Boolean(this.hidden) && this.fireEvent(hidden ? 'beforehide' : 'beforeshow', this)) {
      writeConfig(this, 'hidden', Boolean(hidden))
      this.fireEvent('hiddenchange', this, Boolean(hidden), !hidden)
    }
    return this
  }

  updateHidden(hidden: boolean): void {
    if (!isModern || this.isConfiguring) return
    noteHidden(this, hidden)
    if (hidden) return this.onHide()
    const wasRendered = this.rendered
    this.renderOnShow()
    this.onShow()
    this.afterShow()
    if (wasRendered) announcePainted([this, ...this.getRefItems(true)])
  }

  isHidden(deep?: boolean): boolean {
    return Boolean(this.hidden) || (deep === true && ancestorsOf(this).some(owner => owner.hidden))
  }

  isVisible(deep?: boolean): boolean {
    if (this.hidden || !this.rendered || this.destroyed) return false
    return !deep || Boolean(this.elementAt()?.dom.getClientRects().length)
  }

  isPainted(): boolean {
    return this.isVisible(true)
  }

  /** `show` is a flag, a message, or a mask's config. */
  setLoading(show: Foreign = true): Mask {
    const mask = (this.$mask ??= new Mask({ target: this }))
    if (show === false) return mask.hide()
    return mask.reset({ indicator: true, msg: 'Loading...', ...(typeof show === 'string' ? { msg: show } : show) })
  }

  mask(message?: Foreign, msgCls?: string): void {
    if (isModern) this.setMasked(message ?? true)
    else (this.$mask ??= new Mask({ target: this })).reset({ msg: message, indicator: Boolean(message), msgCls })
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
    else (this.$mask ??= new Mask({ target: this })).reset(maskOptions(masked))
    return this
  }
}

function backdropOf(component: Showable): Foreign {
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

function noteHidden(component: Showable, hidden: boolean): void {
  component.hidden = hidden
  component.configChanged('hidden', hidden)
  component.ownerCt?.onChildVisibility?.(component)
}

/** A modern component is painted each time that it comes into view. */
export function announcePainted(components: Showable[]): void {
  for (const each of components) {
    if (each.hasListener('painted') && each.isPainted()) each.fireEvent('painted', each.element)
  }
}
