import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isPlainObject } from '../../class/plain'
import { itemList } from '../../components/children'
import { mergingIfModern, replacing, type Side } from '../../components/configs'
import { hasIcon } from '../../components/Icon'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { DockingPanel } from './DockingPanel'
import { PanelHeader } from './PanelHeader'

const config = {
  title: replacing(),
  iconCls: null as string | null,
  icon: null as string | null,
  glyph: null as Foreign,
  titleAlign: null as string | null,
  iconAlign: null as string | null,
  titleRotation: 'default' as number | string,
  headerPosition: 'top' as Side,
  header: mergingIfModern(),
  tools: replacing(),
}

export interface TitledPanel extends Omit<
  Configured<typeof config>,
  'getHeader' | 'setHeader' | 'setTools' | 'setTitle' | 'setIcon'
> {
  setIcon(icon: string | null): unknown
}

/** The part of a panel that has a header. The header exists only once there is something to show in it. */
export abstract class TitledPanel extends DockingPanel {
  static {
    builtin(this as Foreign, 'Ext.panel.AbstractPanel', {
      config,
      values: { preventHeader: false, toolDefaults: null, defaultBindProperty: 'title' },
      moot: ['overlapHeader'],
    })
  }

  declare preventHeader: boolean
  declare toolDefaults: Options | null
  /** The tab that stands for this panel in a tab panel. */
  declare tab?: Foreign

  initComponent(): void {
    super.initComponent()
    if (isModern) this.ensureHeader()
    else if (this.title && !isLegacy) this.fireEvent('titlechange', this, this.title, null)
  }

  beforeRender(): void {
    this.ensureHeader()
    super.beforeRender()
  }

  /** The tools that the panel adds by itself, before and after the application's. */
  standardTools(): { before: Options[]; after: Options[] } {
    return { before: [], after: [] }
  }

  addTools(): void {}

  ensureHeader(): Foreign {
    if (this.header?.isHeader && this.header.ownerCt) return this.header
    if (this.header === false || this.preventHeader) return undefined
    const { before, after } = this.standardTools()
    const tools = [...before, ...toolList(this.tools), ...after]
    if (!this.header && !this.title && !hasIcon(this) && !tools.length) return undefined

    const { title, iconCls, icon, glyph, titleAlign, titleRotation, iconAlign, ui, headerPosition: dock } = this
    const given = isPlainObject(this.header) ? this.header : {}
    const baseCls = `${this.baseCls}-header`
    const look = { title, iconCls, icon, glyph, titleAlign, titleRotation, iconAlign, ui, baseCls }
    const config = {
      xtype: PanelHeader,
      ...look,
      dock,
      toolDefaults: this.toolDefaults,
      ...given,
      tools: [...toolList(given.tools), ...tools],
    }
    this.header = this.addDocked(this.header?.isHeader ? this.header : config, 0)[0]
    this.tools = isLegacy ? { ...this.header.tools } : this.header.tools
    this.addTools()
    this.onHeaderCreated()
    return this.header
  }

  /** With `force`, the panel gets a header even with nothing to show in it. */
  updateHeader(force?: unknown): void {
    if (force === true) this.header ??= {}
    if (!this.$collecting) this.ensureHeader()
  }

  onHeaderCreated(): void {}

  /** The header, where the panel is far enough along to have one. */
  presentHeader(): Foreign {
    return this.rendered || isModern || this.header?.isHeader ? this.ensureHeader() : undefined
  }

  getHeader(): Foreign {
    return this.header?.isHeader ? this.header : isModern ? null : this.header
  }

  setHeader(header: Foreign): void {
    if (!this.header?.isHeader) this.header = header
    else this.header.setConfig(isPlainObject(header) ? header : { hidden: !header })
    if (!this.$collecting) this.presentHeader()
  }

  addTool(given: Foreign): Foreign {
    const tools = toolList(given)
    if (!this.header?.isHeader) {
      this.tools = [...toolList(this.tools), ...tools]
      return this.$collecting ? undefined : this.presentHeader()?.getTools().slice(-tools.length)
    }
    const added = tools.map(tool => this.header.addTool(tool))
    if (isLegacy) Object.assign(this.tools, this.header.tools)
    return added
  }

  setTools(tools: Foreign): void {
    for (const tool of this.header?.isHeader ? this.header.tools.splice(0) : []) tool.destroy()
    if (!this.header?.isHeader) this.tools = null
    this.addTool(tools)
  }

  getTool(type: string): Foreign {
    return this.tools?.[type]
  }

  /** Ext 3 takes the icon's class as well. */
  setTitle(title: Foreign, iconCls?: string): this {
    const old = this.title
    this.title = title
    if (isLegacy && iconCls) this.setIconCls(iconCls)
    if (this.$collecting || title === old) return this
    this.presentHeader()?.setTitle(title)
    this.tab?.setText?.(title?.text ?? title)
    this.updateTitle(title, old)
    this.configChanged('title', title)
    this.fireEvent('titlechange', this, title, old)
    return this
  }

  updateTitle(_title: Foreign, _old?: Foreign): void {}

  updateIconCls(iconCls: string, old: string): void {
    for (const each of [this.presentHeader(), this.tab]) each?.setIconCls?.(iconCls)
    this.fireEvent('iconclschange', this, iconCls, old)
  }

  updateIcon(icon: string, old: string): void {
    for (const each of [this.presentHeader(), this.tab]) each?.setIcon?.(icon)
    this.fireEvent('iconchange', this, icon, old)
  }

  updateGlyph(glyph: Foreign, old: Foreign): void {
    for (const each of [this.presentHeader(), this.tab]) each?.setGlyph?.(glyph)
    this.fireEvent('glyphchange', this, glyph, old)
  }

  setIconClass(iconCls: string): void {
    this.setIconCls(iconCls)
  }

  updateTitleAlign(align: string): void {
    this.presentHeader()?.setTitleAlign(align)
  }

  updateTitleRotation(rotation: number | string): void {
    this.presentHeader()?.setTitleRotation(rotation)
  }

  updateIconAlign(align: string): void {
    this.presentHeader()?.setIconAlign(align)
  }

  updateHeaderPosition(side: Side): void {
    if (this.header?.isHeader) this.header.dock = side
    this.redrawItems()
  }
}

/** Tools may also be a map from their types to their handlers. */
function toolList(given: Foreign): Foreign[] {
  const isMap = isModern && isPlainObject(given) && !['type', 'iconCls', 'handler', 'xtype'].some(key => key in given)
  if (!isMap) return itemList(given)
  const toTool = ([type, tool]: [string, Foreign]): Options =>
    isPlainObject(tool) ? { itemId: type, type: tool.iconCls ? null : type, ...tool } : { type, handler: tool }
  return Object.entries(given)
    .filter(([, tool]) => tool)
    .map(toTool)
}
