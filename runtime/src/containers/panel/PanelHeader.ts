import { builtin } from '../../class/define'
import { isPlainObject } from '../../class/plain'
import { itemList } from '../../components/children'
import { Container } from '../../components/Container'
import { isUpright } from '../../components/sides'
import { DomEvent } from '../../dom/DomEvent'
import { isLegacy } from '../../edition'
import { HBoxLayout } from '../../layout/BoxLayout'
import type { Foreign, Options } from '../../types'
import { Title } from '../Title'
import { Tool } from '../Tool'

/** The bar of a panel that holds its title and its tools. */
export class PanelHeader extends Container {
  static {
    builtin(this, 'Ext.panel.Header', {
      xtype: ['header', 'panelheader'],
      values: {
        $hasBody: false,
        $defaultLayout: { type: HBoxLayout, align: 'middle' },
        isHeader: true,
        baseCls: 'x-panel-header',
        componentCls: 'x-header e2r-header',
        defaultType: Tool,
        weight: -2,
        tools: null,
        toolDefaults: null,
        titleAlign: null,
        titleRotation: 'default',
        iconAlign: null,
        titlePosition: null,
        itemPosition: null,
      },
    })
  }

  declare title: Foreign
  declare tools: Foreign
  declare toolDefaults: Options | null
  declare titleAlign: string | null
  declare titleRotation: number | string
  declare iconAlign: string | null
  declare titlePosition: number | null
  declare itemPosition: number | null

  initComponent(): void {
    const { title, titleAlign: textAlign, iconAlign, iconCls, icon, glyph } = this as Options
    const own = itemList(this.items)
    const tools = itemList(this.tools)
    Object.assign(this, { items: null, tools: [] })
    super.initComponent()
    for (const tool of tools) this.addTool(tool)
    this.insert(this.itemPosition === null ? 0 : Math.max(0, this.itemPosition - 1), own)
    const look = { xtype: Title, flex: 1, textAlign, iconAlign, iconCls, icon, glyph }
    this.title = this.insert(this.titlePosition ?? 0, { ...look, ...(isPlainObject(title) ? title : { text: title }) })
  }

  isVertical(): boolean {
    return isUpright(this.dock)
  }

  rootClasses(): unknown[] {
    return [super.rootClasses(), this.isVertical() && String(this.titleRotation) !== '0' && 'e2r-turned']
  }

  /** The header changes sides when its panel collapses sideways. */
  getLayout(): Foreign {
    return Object.assign(super.getLayout(), { vertical: this.isVertical() })
  }

  setTitleRotation(rotation: number | string): void {
    this.titleRotation = rotation
    this.redraw()
  }

  addTool(given: Foreign, index = -1): Foreign {
    // Ext 3 names the kind of a tool in its id.
    const config = isLegacy && given.id && !given.isComponent ? { ...given, id: undefined, type: given.id } : given
    const own = typeof config === 'string' ? { type: config } : config
    const tool = this.add(index, own.isComponent ? own : { ...this.toolDefaults, ...own })
    this.tools.push(tool)
    if (tool.type) this.tools[tool.type] = tool
    return tool
  }

  getTools(): Foreign[] {
    return [...this.tools]
  }

  getTitle(): Foreign {
    return this.title
  }

  setTitle(title: Foreign): void {
    this.title.setConfig(isPlainObject(title) ? title : { text: title })
  }

  setIconCls(iconCls: string): void {
    this.title.setIconCls(iconCls)
  }

  setIcon(icon: string): void {
    this.title.setIcon(icon)
  }

  setGlyph(glyph: Foreign): void {
    this.title.setGlyph(glyph)
  }

  setTitleAlign(align: string): void {
    this.title.setTextAlign(align)
  }

  setIconAlign(align: string): void {
    this.title.setIconAlign(align)
  }

  connectElements(): void {
    super.connectElements()
    for (const name of ['click', 'dblclick']) {
      this.$node?.addEventListener(name, event => {
        const isOnControl = (event.target as Element).closest('button, a, input, [role=tab]')
        if (!isOnControl) this.fireEvent(name, this, new DomEvent(event))
      })
    }
  }
}
