import './windows.css'
import type { CSSProperties } from 'react'
import { callback } from '../class/callback'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { byToolkit } from '../components/configs'
import { flushUnlessBatched } from '../components/rendering'
import { Panel } from '../containers/Panel'
import { isLegacy, isModern } from '../edition'
import type { Foreign, Options } from '../types'
import { WindowView } from './WindowView'

const config = {
  maximizable: false as Foreign,
  minimizable: false,
  maximized: false,
  dismissHandler: null as Foreign,
  maskTapHandler: null as Foreign,
}

export interface FloatingWindow extends Omit<Configured<typeof config>, 'setMaximized'> {}

/** A panel over the page: the classic window, and the modern dialog. */
export class FloatingWindow extends Panel {
  static {
    builtin(this, 'Ext.window.Window', {
      alternateClassName: ['Ext.Window', 'Ext.Dialog'],
      xtype: ['window', 'dialog'],
      config,
      values: {
        $view: WindowView,
        isWindow: true,
        baseCls: byToolkit('x-window', 'x-dialog'),
        floating: !isModern,
        floated: isModern,
        centered: isModern || null,
        modal: isModern,
        hidden: true,
        closable: !isModern,
        closeToolText: 'Close dialog',
        draggable: true,
        resizable: !isModern,
        focusable: true,
        collapseFirst: false,
        bodyPadding: byToolkit(null, 16),
        maskClickAction: 'focus',
        initHidden: true,
        expandOnShow: !isModern,
      },
      moot: ['plain', 'hideShadowOnDeactivate', 'maximizeAnimation', 'restoreAnimation'],
    })
  }

  declare maskClickAction: string
  declare initHidden: boolean
  declare expandOnShow: boolean
  declare active?: boolean

  initComponent(): void {
    if (!this.initHidden || (!isModern && this.hidden === false)) this.autoShow = this.hidden = true
    super.initComponent()
  }

  standardTools(): { before: Options[]; after: Options[] } {
    const tools = super.standardTools()
    const own = [
      this.minimizable && { type: 'minimize', handler: () => this.minimize() },
      this.maximizable && { itemId: 'maximize', type: toolType(this), handler: () => this.toggleMaximize() },
    ]
    tools.after.splice(this.closable ? -1 : tools.after.length, 0, ...own.filter(Boolean))
    return tools
  }

  stateParts(): { properties: string[]; events: string[] } {
    const { properties, events } = super.stateParts()
    const own = ['x', 'y', 'width', 'height', 'maximized']
    return { properties: [...properties, ...own], events: [...events, 'move', 'resize'] }
  }

  onHeaderCreated(): void {
    super.onHeaderCreated()
    this.header.on('dblclick', () => this.maximizable && this.toggleMaximize())
  }

  rootStyle(): CSSProperties {
    if (!this.maximized) return super.rootStyle()
    const filling = { left: 0, top: 0, width: '100%', height: '100%', maxWidth: 'none', maxHeight: 'none' }
    return { position: this.constrain ? 'absolute' : 'fixed', zIndex: this.stackIndex(), ...filling }
  }

  isResizable(): boolean {
    return super.isResizable() && !this.maximized && !this.collapsed
  }

  onShow(...args: Foreign[]): void {
    if (this.expandOnShow) this.expand(false)
    super.onShow(...args)
  }

  placeOnShow(): void {
    if (!this.maximized) super.placeOnShow()
  }

  getDefaultFocus(): Foreign {
    const wanted = this.defaultFocus ?? (isLegacy ? this.defaultButton : undefined)
    if (typeof wanted === 'number') return this.query('toolbar[ui=footer] button')[wanted]
    return isLegacy && wanted?.isComponent ? wanted : super.getDefaultFocus()
  }

  setActive(active: boolean, next?: Foreign): void {
    this.active = active
    super.setActive(active, next)
  }

  doClose(): void {
    if (!this.hidden) this.hide()
    if (this.hidden) super.doClose()
  }

  doDestroy(): void {
    if (this.rendered && !this.hidden) this.hide()
    super.doDestroy()
  }

  onEsc(event?: Foreign): void {
    if (isModern && this.dismissHandler && this.dismissHandler !== true) {
      callback(this.dismissHandler, undefined, [this, event], 0, this)
    } else if (this.closable || this.dismissHandler) this.close()
  }

  onMaskTap(): void {
    if (this.maskTapHandler) callback(this.maskTapHandler, undefined, [this], 0, this)
    else if (this.maskClickAction === 'focus') super.onMaskTap()
    else if (this.fireEvent('maskclick', this)) (this as Options)[this.maskClickAction]()
  }

  minimize(): this {
    this.fireEvent('minimize', this)
    return this
  }

  maximize(): this {
    return this.setMaximized(true)
  }

  restore(): this {
    return this.setMaximized(false)
  }

  toggleMaximize(): this {
    return this.maximized ? this.restore() : this.maximize()
  }

  setMaximized(maximized: boolean): this {
    if (maximized === Boolean(this.maximized)) return this
    this.maximized = maximized
    if (maximized) this.expand()
    this.header?.getComponent?.('maximize')?.setType(toolType(this))
    this.configChanged('maximized', maximized)
    if (!this.rendered) return this
    flushUnlessBatched()
    this.placeOnShow()
    this.fireEvent(maximized ? 'maximize' : 'restore', this)
    return this
  }
}

function toolType({ maximized }: FloatingWindow): string {
  return maximized ? 'restore' : 'maximize'
}
