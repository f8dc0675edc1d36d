import './tabs.css'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isModern } from '../../edition'
import type { Foreign } from '../../types'
import { Toolbar } from '../Toolbar'
import { Tab } from './Tab'

const config = { defaultTabUI: null as string | null }

export interface TabBar extends Configured<typeof config> {}

/** A row of tabs, of which one is active. Within a tab panel it leaves that choice to the panel. */
export class TabBar extends Toolbar {
  static {
    builtin(this, 'Ext.tab.Bar', {
      alternateClassName: 'Ext.TabBar',
      xtype: 'tabbar',
      config,
      values: {
        isTabBar: true,
        baseCls: isModern ? 'x-tabbar' : 'x-tab-bar',
        componentCls: 'e2r-tab-bar',
        ariaRole: 'tablist',
        defaultType: Tab,
        activeTab: null,
        tabRotation: 'default',
        activateOnFocus: true,
      },
      moot: ['plain', 'tabStretchMax'],
    })
  }

  declare activeTab: Foreign
  declare tabRotation: number | string
  declare activateOnFocus: boolean
  declare tabPanel?: Foreign

  initComponent(): void {
    const wanted = this.activeTab
    this.activeTab = null
    super.initComponent()
    if (wanted !== null) this.setActiveTab(wanted)
  }

  rootClasses(): unknown[] {
    const isTurned = this.tabRotation === 'default' ? this.vertical && !isModern : Number(this.tabRotation) > 0
    return [super.rootClasses(), isTurned && 'e2r-turned']
  }

  onBeforeAdd(item: Foreign): boolean | void {
    if (item.isTab) item.ui ??= this.defaultTabUI
    return super.onBeforeAdd(item)
  }

  setTabRotation(rotation: number | string): void {
    this.tabRotation = rotation
    this.redraw()
  }

  getActiveTab(): Foreign {
    return this.activeTab
  }

  setActiveTab(given: Foreign): void {
    const [tab, old] = [this.getComponent(given) ?? null, this.activeTab]
    if (tab === old) return
    this.activeTab = tab
    if (!old?.destroyed) old?.setActive(false)
    tab?.setActive(true)
    if (this.rendered) reveal(tab)
    if (!tab || !this.initialized) return
    if (isModern) this.fireEvent('tabchange', this, tab, old)
    else this.fireEvent('change', this, tab, tab.card)
  }

  /** Takes a tab, its index or its card. */
  ensureTabVisible(given: Foreign = this.activeTab): void {
    reveal(given?.tab ?? this.getComponent(given))
  }

  onTabClick(tab: Foreign): void {
    if (this.tabPanel && tab.card) this.tabPanel.setActiveTab(tab.card)
    else this.setActiveTab(tab)
  }

  closeTab(tab: Foreign): void {
    const { card } = tab
    if (card?.fireEvent('beforeclose', card) === false) return
    tab.fireEvent('close', tab)
    card?.fireEvent('close', card)
    if (card && this.tabPanel) this.tabPanel.remove(card, card.closeAction === 'hide' ? false : undefined)
    else this.remove(tab)
  }
}

/** Scrolls the bar alone, where `scrollIntoView` would move the page as well. */
function reveal(tab: Foreign): void {
  const node: HTMLElement | undefined = tab?.$node
  const bar = node?.parentElement
  if (!node || !bar) return
  bar.scrollLeft = Math.min(
    node.offsetLeft,
    Math.max(bar.scrollLeft, node.offsetLeft + node.offsetWidth - bar.clientWidth),
  )
}
