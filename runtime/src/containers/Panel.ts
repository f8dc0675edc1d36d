import type { ComponentType } from 'react'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { Box } from '../components/Box'
import { createChild, itemList } from '../components/children'
import { mergingIfModern, type Side } from '../components/configs'
import { defineComputed } from '../components/elements'
import type { ViewProps } from '../components/Render'
import { getElement } from '../dom/DomElement'
import { isLegacy, isModern } from '../edition'
import type { Foreign, Options } from '../types'
import { barConfig, footerConfig, STANDARD_BUTTONS } from './panel/bars'
import { ClosablePanel } from './panel/ClosablePanel'
import { PanelView } from './PanelView'

const BAR_SIDES: Record<string, Side> = { tbar: 'top', bbar: 'bottom', lbar: 'left', rbar: 'right' }

const config = {
  buttonAlign: null as string | null,
  minButtonWidth: 75,
  buttonToolbar: null as Options | null,
  standardButtons: STANDARD_BUTTONS,
  buttons: mergingIfModern(),
  tbar: mergingIfModern(),
  bbar: mergingIfModern(),
  lbar: mergingIfModern(),
  rbar: mergingIfModern(),
}

export interface Panel extends Configured<typeof config> {}

/** A container with a header, toolbars and a body. */
export class Panel extends ClosablePanel {
  static {
    builtin(this, 'Ext.panel.Panel', {
      alternateClassName: 'Ext.Panel',
      xtype: 'panel',
      config,
      values: {
        $view: PanelView,
        isPanel: true,
        baseCls: 'x-panel',
        frame: false,
        unstyled: false,
        fbar: null,
        tbarCfg: null,
        bbarCfg: null,
        elements: 'body',
        footer: null,
        defaultButton: null,
      },
      moot: ['frameHeader', 'manageHeight', 'anchorPosition'],
    })
  }

  /** A view that fills the body in place of the items. */
  declare $content?: ComponentType<ViewProps<Foreign>>
  declare isPanel: boolean
  declare frame: boolean
  declare unstyled: boolean
  declare fbar: Foreign
  /** The parts that an Ext 3 panel is to have. Of these, only a footer is not there anyway. */
  declare elements: string
  declare footer: Foreign
  declare defaultButton: Foreign
  declare topToolbar?: Foreign
  declare bottomToolbar?: Foreign

  initComponent(): void {
    this.bridgeToolbars()
    super.initComponent()
  }

  /** Turns the shorthand configs for toolbars into docked items. */
  bridgeToolbars(): void {
    const self = this as Options
    const bars = Object.keys(BAR_SIDES).filter(name => self[name])
    const docked = bars.map(name => named(name, barConfig(self[name], BAR_SIDES[name])))
    const footer = this.buttons ?? this.fbar
    if (footer) docked.push(named('fbar', footerConfig(this, footer)))
    for (const name of [...bars, 'buttons', 'fbar']) self[name] = null
    if (this.dockedItems?.isMixedCollection) this.addDocked(docked)
    else this.dockedItems = [...docked, ...itemList(this.dockedItems)]
  }

  createDocked(given: Foreign): Foreign {
    return createChild(this, given, Panel)
  }

  onDockedAdd(item: Foreign): void {
    const name: string | undefined = item.$barName
    item.addCls((this as Options)[`${name}Cfg`]?.cls)
    if (name === 'tbar') this.topToolbar = item
    if (name === 'bbar') this.bottomToolbar = item
    if (name && isModern) (this as Options)[name === 'fbar' ? 'buttons' : name] = item
    if (name === 'fbar' && isLegacy) Object.assign(this, { fbar: item, buttons: [...item.items] })
  }

  applyTbar(bar: Foreign, old: Foreign): Foreign {
    return replaceBar(this, old, bar && named('tbar', barConfig(bar, 'top')))
  }

  applyBbar(bar: Foreign, old: Foreign): Foreign {
    return replaceBar(this, old, bar && named('bbar', barConfig(bar, 'bottom')))
  }

  applyLbar(bar: Foreign, old: Foreign): Foreign {
    return replaceBar(this, old, bar && barConfig(bar, 'left'))
  }

  applyRbar(bar: Foreign, old: Foreign): Foreign {
    return replaceBar(this, old, bar && barConfig(bar, 'right'))
  }

  applyButtons(buttons: Foreign, old: Foreign): Foreign {
    return replaceBar(this, old, buttons && footerConfig(this, buttons))
  }

  beforeRender(): void {
    if (isLegacy && (this.footer || this.elements.includes('footer'))) {
      const [footer] = this.addDocked({ xtype: Box, dock: 'bottom', weight: 6, cls: `${this.baseCls}-footer` })
      defineComputed(this, 'footer', () => getElement(footer.$node))
    }
    super.beforeRender()
  }

  getTopToolbar(): Foreign {
    return this.topToolbar
  }

  getBottomToolbar(): Foreign {
    return this.bottomToolbar
  }

  getFooterToolbar(): Foreign {
    return this.fbar
  }

  addButton(given: Foreign, handler?: Foreign, scope?: unknown): Foreign {
    if (!this.fbar) this.addDocked(named('fbar', footerConfig(this, [])))
    const config = typeof given === 'string' ? { text: given } : given
    const button = this.fbar.add(handler ? { handler, scope, ...config } : config)
    this.buttons.push(button)
    return button
  }

  load(options: Foreign): void {
    this.getUpdater().load(options)
  }

  getInnerWidth(): number {
    return this.body.dom.clientWidth
  }

  getInnerHeight(): number {
    return this.body.dom.clientHeight
  }

  getFrameWidth(): number {
    return this.getWidth() - this.getInnerWidth()
  }

  getFrameHeight(): number {
    return this.getHeight() - this.getInnerHeight()
  }

  /** Presses the `defaultButton` for Enter in a field. */
  onEnterKey(event: Foreign): void {
    const button = this.lookupReferenceHolder(false)?.lookup(this.defaultButton) ?? this.queryById(this.defaultButton)
    if (!button?.isButton) return
    event.stopEvent()
    button.click(event)
  }
}

function named(name: string, bar: Foreign): Foreign {
  return Object.assign(bar, { $barName: name })
}

function replaceBar(panel: Panel, old: Foreign, next: Foreign): Foreign {
  if (old?.isComponent) panel.removeDocked(old, true)
  return next ? panel.addDocked(next)[0] : null
}
