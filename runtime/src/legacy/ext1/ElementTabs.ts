import { builtin } from '../../class/define'
import { isPlainObject } from '../../class/plain'
import { TabPanel } from '../../containers/TabPanel'
import type { Foreign, Options } from '../../types'
import { ContentPanel } from './ContentPanel'

class TabItem extends ContentPanel {
  static {
    builtin(this, 'Ext.v1.TabItem')
  }

  get tabPanel(): Foreign {
    return this.ownerCt
  }

  activate(): void {
    this.tabPanel.setActiveTab(this)
  }

  isActive(): boolean {
    return this.tabPanel.getActiveTab() === this
  }

  getText(): string {
    return this.title
  }

  setText(text: string): void {
    this.setTitle(text)
  }

  updateTooltip(text: string): void {
    this.tab?.setTooltip(text)
  }
}

/** Ext 1's TabPanel, whose tabs show elements of the page. */
export class ElementTabs extends TabPanel {
  static {
    builtin(this, 'Ext.v1.TabPanel', { values: { deferredRender: false }, moot: ['monitorResize', 'disableTooltips'] })
  }

  /** `true` for a config puts the tabs at the bottom. */
  construct(container?: Foreign, config?: Options | boolean): void {
    if (isPlainObject(container)) return super.construct(container)
    super.construct({ ...(config === true ? { tabPosition: 'bottom' } : config), renderTo: container })
  }

  addTab(id: Foreign, text: string, content?: string, closable?: boolean): Foreign {
    return this.add(new TabItem(id, { title: text, closable: Boolean(closable), autoScroll: true }, content))
  }

  getTab(id: Foreign): Foreign {
    return this.getComponent(id)
  }

  getCount(): number {
    return this.items.length
  }

  removeTab(id: Foreign): void {
    this.remove(this.getTab(id))
  }

  hideTab(id: Foreign): void {
    this.hideTabStripItem(id)
  }

  unhideTab(id: Foreign): void {
    this.unhideTabStripItem(id)
  }

  disableTab(id: Foreign): void {
    this.getTab(id).disable()
  }

  enableTab(id: Foreign): void {
    this.getTab(id).enable()
  }
}
