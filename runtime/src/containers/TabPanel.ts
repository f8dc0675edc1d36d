import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { isPlainObject } from '../class/plain'
import { createChild, itemList } from '../components/children'
import { mergingIfModern, replacing, type Side } from '../components/configs'
import { nodeOf } from '../components/elements'
import { isUpright } from '../components/sides'
import { isLegacy, isModern } from '../edition'
import { CardLayout } from '../layout/CardLayout'
import type { Foreign, Options } from '../types'
import { Panel } from './Panel'
import { Tab } from './tabs/Tab'
import { TabBar } from './tabs/TabBar'

const config = {
  activeTab: { ...replacing(), $value: undefined } as Foreign,
  tabBar: mergingIfModern(),
  tabPosition: 'top' as Side,
  tabRotation: 'default' as number | string,
  tabBarPosition: null as Side | null,
}

export interface TabPanel extends Omit<Configured<typeof config>, 'getActiveTab' | 'setActiveTab'> {}

/** Cards, with a tab for each. */
export class TabPanel extends Panel {
  static {
    builtin(this, 'Ext.tab.Panel', {
      alternateClassName: 'Ext.TabPanel',
      xtype: 'tabpanel',
      config,
      values: {
        isTabPanel: true,
        preventHeader: isModern,
        componentCls: 'x-tab-panel',
        deferredRender: true,
        removePanelHeader: true,
        tabBarHeaderPosition: null,
        autoTabs: false,
        autoTabSelector: 'div.x-tab',
        minTabWidth: null,
        maxTabWidth: null,
        itemCls: 'x-tabpanel-child',
        defaultBindProperty: isModern ? 'activeItem' : 'activeTab',
      },
      moot: `plain tabStretchMax enableTabScroll resizeTabs tabWidth layoutOnTabChange animScroll
        autoOrientAnimation`.split(/\s+/),
    })
    this.prototype.xtypesMap.panel = !isModern
  }

  declare deferredRender: boolean
  declare removePanelHeader: boolean
  declare tabBarHeaderPosition: number | null
  declare autoTabs: boolean
  declare autoTabSelector: string
  declare minTabWidth: number | null
  declare maxTabWidth: number | null
  declare itemCls: string
  /** The cards that have been active, the latest last. */
  declare $history: Foreign[]

  initComponent(): void {
    const { deferredRender, itemCls, activeTab, activeItem } = this
    const startsEmpty = activeTab === null && !isModern
    const wanted = startsEmpty ? null : ((isModern ? null : activeTab) ?? activeItem ?? (isLegacy ? null : 0))
    this.$defaultLayout = { type: CardLayout, deferredRender, itemCls }
    this.layout = isPlainObject(this.layout) ? { ...this.layout, type: CardLayout } : { type: CardLayout }
    this.$history = []
    if (this.autoTabs) Object.assign(this, { items: [...itemList(this.items), ...cardsInMarkup(this)] })
    this.activeTab = null
    if (isModern) this.activeItem = wanted
    const own = this.tabBarPosition ?? this.tabBar?.docked ?? this.tabPosition
    const dock = this.tabBarHeaderPosition === null ? own : this.headerPosition
    const bar = { ...(isPlainObject(this.tabBar) && this.tabBar), dock, docked: null, tabPanel: this }
    this.tabBar = createChild(this, { weight: isModern ? undefined : 0, tabRotation: this.tabRotation, ...bar }, TabBar)
    super.initComponent()
    placeTabBar(this)
    const first = isModern ? undefined : this.getComponent(wanted)
    if (first) this.layout.activeItem = noteActive(this, first)
    else if (startsEmpty) this.layout.activeItem = null
  }

  bodyProps(): ReturnType<Panel['bodyProps']> {
    const { className, style } = super.bodyProps()
    return { className: [className, 'x-tab-panel-body'], style }
  }

  getActiveTab(): Foreign {
    return this.activeTab?.isComponent ? this.activeTab : isLegacy ? null : undefined
  }

  /** Takes a card, its index or id, or the config of one to add. Returns the card that is active afterwards. */
  setActiveTab(given: Foreign): Foreign {
    if (this.$collecting) return void (this.activeTab = given)
    if (isModern) return this.setActiveItem(given)
    const [card, old] = [this.findOrAdd(given), this.getActiveTab()]
    if (!card || card === old) return old
    if (this.fireEvent('beforetabchange', this, card, old) === false) return old
    this.activeTab = card
    this.layout.setActiveItem(card)
    this.activeTab = old
    if (this.layout.getActiveItem() !== card) return old
    noteActive(this, card)
    this.fireEvent('tabchange', this, card, ...(isLegacy ? [] : [old]))
    return card
  }

  setActiveItem(given: Foreign): Foreign {
    return isModern ? super.setActiveItem(given) : this.setActiveTab(given)
  }

  activate(given: Foreign): Foreign {
    return this.setActiveTab(given)
  }

  getItem(id: Foreign): Foreign {
    return this.getComponent(id)
  }

  updateActiveItem(card: Foreign, old: Foreign): void {
    noteActive(this, card)
    super.updateActiveItem(card, old)
  }

  updateTabPosition(dock: Side): void {
    const vertical = isUpright(dock)
    Object.assign(this.tabBar, { dock, docked: isModern ? dock : null, vertical }).setLayout({
      vertical,
      align: vertical ? 'stretch' : 'middle',
    })
    this.redrawItems()
  }

  updateTabRotation(rotation: number | string): void {
    this.tabBar.setTabRotation(rotation)
  }

  updateTabBarPosition(dock: Side): void {
    this.updateTabPosition(dock)
  }

  applyTabBar(config: Options, bar: Foreign): Foreign {
    return bar.setConfig(config)
  }

  onAdd(card: Foreign, index: number): void {
    addTab(this, card, index)
    super.onAdd(card, index)
    if (this.rendered && this.loader && !this.activeTab && !isLegacy) this.setActiveTab(card)
  }

  onItemAdd(card: Foreign, index: number): void {
    if (card.isInnerItem()) addTab(this, card, this.innerIndexOf(card))
    super.onItemAdd(card, index)
  }

  onMove(card: Foreign, _from: number, to: number): void {
    if (card.tab) this.tabBar.move(card.tab, isModern ? this.innerIndexOf(card) : to)
  }

  beforeChildLeaves(card: Foreign, index: number): void {
    super.beforeChildLeaves(card, index)
    const usable = 'tab[card]:not([disabled])'
    const neighbour = card.tab?.nextSibling(usable) ?? card.tab?.previousSibling(usable)
    this.$history = this.$history.filter(each => each !== card)
    const previous = this.$history.findLast(each => !each.disabled)
    const next = card === this.activeTab && !this.$emptying && (previous ?? neighbour?.card)
    if (next) this.setActiveTab(next)
    if (card === this.activeTab) this.activeTab = null
    if (card.tab?.isComponent) card.tab.destroy()
    card.tab = undefined
  }

  announceReady(): void {
    super.announceReady()
    if (isLegacy && this.activeTab) this.fireEvent('tabchange', this, this.activeTab)
  }

  getTabEl(card: Foreign): Foreign {
    return this.getComponent(card)?.tab.el?.dom
  }

  scrollToTab(card: Foreign): void {
    this.tabBar.ensureTabVisible(card)
  }

  hideTabStripItem(card: Foreign): void {
    this.getComponent(card)?.tab.hide()
  }

  unhideTabStripItem(card: Foreign): void {
    this.getComponent(card)?.tab.show()
  }

  /** Ext 3 brackets many changes with these, which React gathers by itself. */
  beginUpdate(): void {}

  endUpdate(): void {
    this.updateLayout()
  }
}

/** Ext 3 can make its cards from elements of the page. */
function cardsInMarkup({ applyTo, initialConfig, autoTabSelector }: TabPanel): Options[] {
  const source = nodeOf(applyTo ?? initialConfig.el)
  return [...(source?.querySelectorAll<HTMLElement>(autoTabSelector) ?? [])].map(contentEl => {
    const { title } = contentEl
    contentEl.removeAttribute('title')
    contentEl.remove()
    return { title, contentEl }
  })
}

function placeTabBar(panel: TabPanel): void {
  const { tabBar, tabBarHeaderPosition } = panel
  if (isModern) return void panel.insert(0, Object.assign(tabBar, { docked: tabBar.dock }))
  if (tabBarHeaderPosition === null) return void panel.addDocked(tabBar)
  panel.header ||= {}
  Object.assign(tabBar, { dock: null, alignSelf: 'stretch' })
  panel.ensureHeader().insert(tabBarHeaderPosition, tabBar)
}

function noteActive(panel: TabPanel, card: Foreign): Foreign {
  panel.activeTab = card
  panel.$history = [...panel.$history.filter(each => each !== card), card]
  panel.tabBar.setActiveTab(card.tab)
  panel.configChanged('activeTab', card)
  return card
}

function addTab(panel: TabPanel, card: Foreign, index: number): void {
  const { title, iconCls, icon, glyph, closable, disabled, badgeText, iconAlign, tabTip } = card
  const isAtBottom = isModern && panel.tabBar.dock === 'bottom'
  const look = {
    ...{ text: title?.text ?? title, iconCls, icon, glyph, closable, disabled, badgeText },
    iconAlign: iconAlign ?? (isAtBottom ? 'top' : undefined),
    hidden: Boolean(card.initialConfig.hidden ?? card.self.prototype.hidden) && !isLegacy,
    tooltip: tabTip ?? card.tooltip,
    minWidth: panel.minTabWidth,
    maxWidth: panel.maxTabWidth,
    flex: isAtBottom ? 1 : undefined,
  }
  const given = Object.fromEntries(Object.entries(look).filter(([, value]) => value))
  const own = card.tabConfig ?? (isPlainObject(card.tab) ? card.tab : undefined)
  card.tab = panel.tabBar.insert(index, { xtype: Tab, ...given, ...own, card })
  card.tooltip = null
  if (panel.removePanelHeader && card.isPanel && (isModern || !card.initialConfig.header)) {
    card.preventHeader = true
    if (card.header?.isHeader) card.header.hide()
  }
  card.border ??= false
  const follow = (): void => card.tab.setDisabled(card.disabled)
  const activate = (): boolean => {
    if (isModern || card === panel.activeTab) return true
    panel.setActiveTab(card)
    return false
  }
  card.tab.mon(card, { enable: follow, disable: follow, disabledchange: follow, beforeshow: activate })
}
