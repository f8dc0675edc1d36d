import { builtin } from '../../class/define'
import { isPlainObject } from '../../class/plain'
import { Container } from '../../components/Container'
import { TabPanel } from '../../containers/TabPanel'
import { BorderLayout } from '../../layout/BorderLayout'
import type { Foreign, Options } from '../../types'
import { elementOrNew } from './ContentPanel'

export const REGION_NAMES = ['north', 'south', 'east', 'west', 'center']

/** Shows one panel plainly, and several as tabs. */
class Region extends TabPanel {
  static {
    builtin(this, 'Ext.v1.Region', { values: { deferredRender: false, tabPosition: 'bottom' } })
  }

  declare titlebar?: boolean
  declare alwaysShowTabs?: boolean
  declare hideTabs?: boolean

  initComponent(): void {
    super.initComponent()
    this.on('tabchange', (_: unknown, panel: Foreign) => {
      if (this.titlebar && panel.title) this.setTitle(panel.title)
      this.fireEvent('panelactivated', this, panel)
    })
    this.on({ add: this.updateTabStrip, remove: this.updateTabStrip, scope: this })
    this.updateTabStrip()
  }

  updateTabStrip(): void {
    this.tabBar.setHidden(this.hideTabs || (this.items.length < 2 && !this.alwaysShowTabs))
  }

  addPanel(panel: Foreign): Foreign {
    if (this.initialConfig.autoScroll) panel.setAutoScroll(true)
    this.add(panel)
    if (!panel.background || !this.getActiveTab()) this.setActiveTab(panel)
    return panel
  }

  getPanel(panel: Foreign): Foreign {
    return this.getComponent(panel)
  }

  hasPanel(panel: Foreign): boolean {
    return Boolean(this.getPanel(panel))
  }

  getActivePanel(): Foreign {
    return this.getActiveTab()
  }

  showPanel(panel: Foreign): Foreign {
    return this.setActiveTab(panel)
  }
}

function createRegion(region: string, { initialSize, minSize, maxSize, margins, ...config }: Options): Region {
  const size = region === 'north' || region === 'south' ? 'Height' : 'Width'
  const { top = 0, right = 0, bottom = 0, left = 0 } = margins ?? {}
  return new Region({
    ...(config.titlebar && { title: '\u00a0' }),
    ...config,
    region,
    margins: `${top} ${right} ${bottom} ${left}`,
    [size.toLowerCase()]: initialSize,
    [`min${size}`]: minSize,
    [`max${size}`]: maxSize,
  })
}

/** Ext 1's BorderLayout: the regions are configured first, and then panels are added to them by name. */
export class Regions extends Container {
  static {
    builtin(this, 'Ext.BorderLayout', {
      values: { ...Object.fromEntries(REGION_NAMES.map(name => [name, null])), hideOnLayout: false },
      moot: ['monitorWindowResize'],
    })
  }

  declare regions: Record<string, Region>
  /** The element that it fills. */
  declare $home?: Foreign

  /** A `null` container leaves it to its owner to show it. */
  construct(container: Foreign, config: Options = {}): void {
    const named = REGION_NAMES.filter(name => isPlainObject(config[name]))
    this.regions = Object.fromEntries(named.map(name => [name, createRegion(name, config[name])]))
    this.$home = container === null ? undefined : elementOrNew(container)
    const place = this.$home?.dom === document.body ? { fullscreen: true } : { height: '100%', renderTo: this.$home }
    super.construct({ ...place, layout: { type: BorderLayout }, items: Object.values(this.regions) })
  }

  add(...args: Foreign[]): Foreign {
    return typeof args[0] === 'string' ? this.getRegion(args[0]).addPanel(args[1]) : super.add(...args)
  }

  remove(...args: Foreign[]): Foreign {
    return typeof args[0] === 'string' ? this.getRegion(args[0]).remove(args[1]) : super.remove(args[0], args[1])
  }

  getRegion(name?: string): Foreign {
    return name ? this.regions[name.toLowerCase()] : super.getRegion()
  }

  findPanel(id: string): Foreign {
    return (
      Object.values(this.regions)
        .find(region => region.hasPanel(id))
        ?.getPanel(id) ?? null
    )
  }

  showPanel(id: string): Foreign {
    return this.findPanel(id)?.ownerCt.showPanel(id) ?? null
  }

  /** React gathers the changes between these two by itself. */
  beginUpdate(): void {}

  endUpdate(): void {
    this.updateLayout()
  }
}
