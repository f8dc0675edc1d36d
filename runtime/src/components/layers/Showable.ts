import type { CSSProperties } from 'react'
import { callback } from '../../class/callback'
import { type Configured, writeConfig } from '../../class/config'
import { builtin } from '../../class/define'
import { isLegacy, isModern } from '../../edition'
import type { Foreign } from '../../types'
import { eventedIfModern } from '../configs'
import { ancestorsOf } from '../query/ComponentQuery'
import { flushUnlessBatched } from '../rendering'
import { Filled } from './Filled'

const config = { hidden: eventedIfModern<boolean | null>(false), hideMode: 'display' }

export interface Showable extends Omit<Configured<typeof config>, 'setHidden'> {}

/** The part of a component that is shown and hidden. */
export abstract class Showable extends Filled {
  static {
    builtin(this as Foreign, 'Ext.mixin.Showable', {
      config,
      moot: ['showAnimation', 'hideAnimation', 'animateTarget'],
    })
  }

  /** Puts a component that has no place in the page yet on the stage, if it is of a kind that shows by itself. */
  abstract renderOnShow(): void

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
