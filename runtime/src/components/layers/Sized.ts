import type { CSSProperties } from 'react'
import { builtinMethods, type Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Listener } from '../../class/listeners'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { eventedIfModern, type Length } from '../configs'
import { mergeStyles, toLength } from '../css'
import { flushUnlessBatched } from '../rendering'
import { Styled } from './Styled'

const config = {
  width: eventedIfModern<Length>(undefined),
  height: eventedIfModern<Length>(undefined),
  minWidth: null as Length,
  maxWidth: null as Length,
  minHeight: null as Length,
  maxHeight: null as Length,
  flex: undefined as Foreign,
}

/** The methods through which a subclass learns of a new size. */
const SIZE_HOOKS = ['onResize', 'afterComponentLayout', 'beforeLayout', 'afterLayout']

export interface Size {
  width: number
  height: number
}

export interface Sized extends Omit<Configured<typeof config>, 'getWidth' | 'getHeight'> {}

/** The part of a component that has a size. CSS does the layout; this only reports it. */
export abstract class Sized extends Styled {
  static {
    builtin(this as Foreign, 'Ext.mixin.Sized', {
      config,
      values: {
        autoHeight: null,
        autoWidth: null,
        boxMinWidth: null,
        boxMinHeight: null,
        boxMaxWidth: null,
        boxMaxHeight: null,
      },
      moot: ['shrinkWrap', 'shrinkWrapDock', 'componentLayout', 'liquidLayout', 'monitorResize', 'bufferResize'],
    })
  }

  declare $observer?: ResizeObserver
  declare lastSize?: Size
  declare autoHeight: boolean | null
  declare autoWidth: boolean | null
  declare boxMinWidth: Length
  declare boxMinHeight: Length
  declare boxMaxWidth: Length
  declare boxMaxHeight: Length

  rootStyle(): CSSProperties {
    return mergeStyles(super.rootStyle(), {
      width: isLegacy && this.autoWidth ? undefined : toLength(this.width),
      height: isLegacy && this.autoHeight ? undefined : toLength(this.height),
      minWidth: toLength(this.minWidth ?? this.boxMinWidth),
      maxWidth: toLength(this.maxWidth ?? this.boxMaxWidth),
      minHeight: toLength(this.minHeight ?? this.boxMinHeight),
      maxHeight: toLength(this.maxHeight ?? this.boxMaxHeight),
    })
  }

  /** The modern toolkit answers with the config, and the classic one measures. */
  getWidth(): Foreign {
    return isModern || !this.rendered ? (this.width ?? null) : this.getSize().width
  }

  getHeight(): Foreign {
    return isModern || !this.rendered ? (this.height ?? null) : this.getSize().height
  }

  getSize(): Foreign {
    if (isModern || !this.rendered) return { width: this.width ?? null, height: this.height ?? null }
    return this.getOuterSize()
  }

  getOuterSize(): Size {
    const node = this.elementAt()?.dom
    return { width: node?.offsetWidth ?? 0, height: node?.offsetHeight ?? 0 }
  }

  setSize(width: Foreign, height?: Length): this {
    if (width && typeof width === 'object') return this.setSize(width.width, width.height)
    if (isModern) {
      if (width !== undefined) this.setWidth(width)
      if (height !== undefined) this.setHeight(height)
      return this
    }
    // The classic toolkit reports one change of size for both.
    if (width !== undefined) this.width = width
    if (height !== undefined) this.height = height
    this.redraw()
    reportAtOnce(this)
    return this
  }

  updateWidth(): void {
    reportAtOnce(this)
  }

  updateHeight(): void {
    reportAtOnce(this)
  }

  updateLayout(): Foreign {
    this.redraw()
    if (this.rendered) flushUnlessBatched()
    return this
  }

  doComponentLayout(): this {
    return this.updateLayout()
  }

  syncSize(): this {
    return this.updateLayout()
  }

  /** React gathers changes by itself, so there is nothing to suspend. */
  suspendLayouts(): void {}

  resumeLayouts(): void {
    this.updateLayout()
  }

  onResize(_width?: Foreign, _height?: number, _oldWidth?: number, _oldHeight?: number): void {}

  afterComponentLayout(_width?: number, _height?: number, _oldWidth?: number, _oldHeight?: number): void {}

  attachListener(listener: Listener): void {
    super.attachListener(listener)
    if (listener.event !== 'resize' || !this.rendered || this.$observer) return
    if (!isModern) this.lastSize = this.getOuterSize()
    this.watchSize()
  }

  /** Measuring makes the browser lay the page out, so only components that someone listens to are watched. */
  watchSize(): void {
    const hooks = SIZE_HOOKS.map(name => (this as Options)[name]).filter(Boolean)
    if (!this.$node || (!this.hasListener('resize') && hooks.every(hook => builtinMethods.has(hook)))) return
    this.$observer?.disconnect()
    // A listener that resizes something within the observer's own callback would make the browser report an error.
    this.$observer = new ResizeObserver(() => requestAnimationFrame(() => this.reportSize()))
    this.$observer.observe(this.$node)
  }

  /** Whether the component takes up room, and so has a size to report. */
  isLaidOut(): boolean {
    return Boolean(this.$node?.getClientRects().length)
  }

  reportSize(): void {
    if (this.destroyed || !this.isLaidOut()) return
    const { width, height } = this.getOuterSize()
    const old = this.lastSize
    if (old?.width === width && old.height === height) return
    this.lastSize = { width, height }
    this.afterComponentLayout(width, height, old?.width, old?.height)
    this.onResize(width, height, old?.width, old?.height)
    if (isLegacy) this.fireEvent('resize', this, width, height, width, height)
    else this.fireEvent('resize', this, width, height, old?.width, old?.height)
  }

  connectElements(): void {
    super.connectElements()
    if (this.$observer) this.watchSize()
  }
}

/** Classic code expects `resize` to have fired by the time that a setter returns. */
function reportAtOnce(component: Sized): void {
  if (!component.$observer || isModern) return
  flushUnlessBatched()
  component.reportSize()
}
