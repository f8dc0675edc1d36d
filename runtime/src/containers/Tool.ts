import { callback } from '../class/callback'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Box } from '../components/Box'
import { isLegacy, isModern } from '../edition'
import type { Foreign } from '../types'
import { ToolView } from './ToolView'

const config = {
  type: null as string | null,
  iconCls: null as string | null,
  glyph: null as Foreign,
  handler: null as Foreign,
  scope: null as Foreign,
}

export interface Tool extends Configured<typeof config> {}

/** A small icon button in a panel's header. */
export class Tool extends Box {
  static {
    builtin(this, 'Ext.panel.Tool', {
      alternateClassName: 'Ext.Tool',
      xtype: ['tool', 'paneltool'],
      config,
      values: {
        $view: ToolView,
        isTool: true,
        baseCls: 'x-tool',
        focusable: true,
        callback: null,
        qtip: null,
        toolOwner: null,
        stopEvent: true,
      },
    })
  }

  declare callback: Foreign
  declare qtip: Foreign
  declare toolOwner: Foreign
  declare stopEvent: boolean

  initComponent(): void {
    this.tooltip ??= this.qtip
    super.initComponent()
  }

  /** In Ext 3 a tool is an element. */
  get dom(): HTMLElement | undefined {
    return isLegacy ? this.el?.dom : undefined
  }

  onClick(event: Foreign): void {
    if (this.disabled) return
    const owner = this.toolOwner ?? (this.ownerCt?.isHeader ? this.ownerCt.ownerCt : this.ownerCt)
    const run = (fn: Foreign, ...args: unknown[]): unknown => callback(fn, this.scope, args, 0, this)
    if (this.stopEvent) event.stopPropagation()
    if (isModern) run(this.handler, owner, this, event)
    else if (isLegacy) run(this.handler, event, this.el, owner, this)
    else if (this.handler) run(this.handler, event, event.target, this.ownerCt, this)
    else run(this.callback, owner, this, event)
    if (!this.destroyed) this.fireEvent('click', this, event, owner)
  }
}
