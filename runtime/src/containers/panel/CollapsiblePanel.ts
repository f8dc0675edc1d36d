import type { CSSProperties } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import type { Side } from '../../components/configs'
import { followContainers } from '../../components/floatingChildren'
import { flushUnlessBatched } from '../../components/rendering'
import { isUpright, OPPOSITES, REGION_SIDES, SIDES } from '../../components/sides'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { TitledPanel } from './TitledPanel'

const config = { collapsible: false as Foreign, collapsed: false as boolean | Side }

export interface CollapsiblePanel extends Omit<Configured<typeof config>, 'setCollapsed' | 'getCollapsed'> {}

/** The part of a panel that shrinks to its header. */
export abstract class CollapsiblePanel extends TitledPanel {
  static {
    builtin(this as Foreign, 'Ext.panel.Collapser', {
      config,
      values: {
        collapseDirection: null,
        collapseMode: null,
        collapseFirst: true,
        hideCollapseTool: false,
        titleCollapse: null,
        floatable: true,
        collapsedCls: null,
        collapseToolText: 'Collapse panel',
        expandToolText: 'Expand panel',
        twoWayBindable: ['collapsed'],
      },
      moot: ['animCollapse', 'placeholderCollapseHideMode', 'animFloat', 'useSplitTips'],
      differs: 'A click on a collapsed region expands it, where Ext lets it float over its neighbours.',
    })
  }

  declare collapseDirection: Side | null
  declare collapseMode: string | null
  declare collapseFirst: boolean
  declare hideCollapseTool: boolean
  declare titleCollapse: boolean | null
  declare floatable: boolean
  declare collapsedCls: string | null
  declare collapseToolText: string
  declare expandToolText: string
  /** The side that `collapse` was last called with. */
  declare $collapsedTo?: Side
  declare collapseTool?: Foreign
  declare region?: string

  /** The side towards which the panel collapses. */
  collapseSide(): Side {
    if (this.collapsed && this.$collapsedTo) return this.$collapsedTo
    const given = typeof this.collapsible === 'string' ? this.collapsible : this.collapsible?.direction
    return given ?? this.collapseDirection ?? REGION_SIDES[this.region!] ?? this.docked ?? this.headerPosition
  }

  rootClasses(): unknown[] {
    const collapsed = ['e2r-collapsed x-collapsed', `${this.baseCls}-collapsed`, this.collapsedCls]
    return [super.rootClasses(), this.collapsed && collapsed, this.titleCollapse && 'e2r-title-collapse']
  }

  rootStyle(): CSSProperties {
    if (!this.collapsed) return super.rootStyle()
    if (this.collapseMode === 'mini') return { display: 'none' }
    const isSideways = isUpright(this.collapseSide())
    const freed = isSideways
      ? { width: 'fit-content', minWidth: undefined }
      : { height: undefined, minHeight: undefined }
    return { ...super.rootStyle(), ...freed }
  }

  standardTools(): { before: Options[]; after: Options[] } {
    const tools = super.standardTools()
    const isRegion = this.collapsed && this.region
    if ((this.collapsible || isRegion) && !this.hideCollapseTool && this.collapsible?.tool !== null) {
      tools[this.collapseFirst ? 'before' : 'after'].push(collapseToolConfig(this))
    }
    return tools
  }

  stateParts(): { properties: string[]; events: string[] } {
    const { properties, events } = super.stateParts()
    return isLegacy && !this.region ? { properties, events } : { properties: [...properties, 'collapsed'], events }
  }

  onHeaderCreated(): void {
    this.collapseTool = this.header.child('[isCollapseTool]')
    this.header.on('click', () => {
      const wouldFloat = this.collapsed && this.region && this.floatable
      if ((this.collapsible && this.titleCollapse) || wouldFloat) this.toggleCollapse()
    })
    showCollapsed(this)
  }

  updateCollapsible(collapsible: unknown): void {
    if (collapsible && !this.collapseTool && this.header?.isHeader && !this.hideCollapseTool) {
      this.collapseTool = this.header.addTool(collapseToolConfig(this))
    }
    this.collapseTool?.setHidden(!collapsible)
    this.presentHeader()
  }

  getCollapsed(): Side | boolean {
    return this.collapsed && !isModern ? this.collapseSide() : this.collapsed
  }

  setCollapsed(collapsed: unknown): void {
    if (this.$collecting) this.collapsed = Boolean(collapsed)
    else this[collapsed ? 'collapse' : 'expand']()
  }

  toggleCollapse(): this {
    return this.collapsed ? this.expand() : this.collapse()
  }

  toggleCollapsed(): this {
    return this.toggleCollapse()
  }

  collapse(direction?: Foreign, animate: unknown = true): this {
    const args = isLegacy ? [direction ?? animate] : [direction ?? this.collapseSide(), animate]
    if (this.collapsed || !this.fireEvent('beforecollapse', this, ...args)) return this
    this.$collapsedTo = SIDES.find(side => side === direction)
    switchCollapsed(this, true)
    this.afterCollapse()
    return this
  }

  expand(animate: unknown = true): this {
    if (!this.collapsed || !this.fireEvent('beforeexpand', this, animate)) return this
    switchCollapsed(this, false)
    this.afterExpand()
    return this
  }

  afterCollapse(): void {
    this.fireEvent('collapse', this)
  }

  afterExpand(): void {
    this.fireEvent('expand', this)
  }
}

function collapseToolConfig(panel: CollapsiblePanel): Options {
  return { isCollapseTool: true, ...toolLook(panel), handler: () => panel.toggleCollapse() }
}

function toolLook(panel: CollapsiblePanel): Options {
  const side = panel.collapseSide()
  return panel.collapsed
    ? { type: `expand-${OPPOSITES[side]}`, tooltip: panel.expandToolText }
    : { type: `collapse-${side}`, tooltip: panel.collapseToolText }
}

function showCollapsed(panel: CollapsiblePanel): void {
  panel.collapseTool?.setConfig(toolLook(panel))
  if (panel.header?.isHeader) panel.header.dock = panel.collapsed ? panel.collapseSide() : panel.headerPosition
  panel.redrawItems()
}

function switchCollapsed(panel: CollapsiblePanel, collapsed: boolean): void {
  panel.collapsed = collapsed
  showCollapsed(panel)
  panel.ownerCt?.redrawItems()
  panel.configChanged('collapsed', collapsed)
  if (panel.rendered) flushUnlessBatched()
  followContainers()
}
