import './toolbars.css'
import { Button } from '../buttons/Button'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { createChild } from '../components/children'
import { replacing } from '../components/configs'
import { Container } from '../components/Container'
import { dockOf, isUpright } from '../components/sides'
import { isLegacy, isModern } from '../edition'
import { HBoxLayout } from '../layout/BoxLayout'
import type { Foreign, Options } from '../types'
import { Title } from './Title'
import { ToolbarFill, ToolbarItem, ToolbarSeparator, ToolbarSpacer, ToolbarText } from './toolbarItems'

const config = { title: replacing(), defaultButtonUI: null as string | null }

const SHORTHANDS: Options = {
  '-': ToolbarSeparator,
  ' ': ToolbarSpacer,
  '->': ToolbarFill,
  separator: ToolbarSeparator,
}

export interface Toolbar extends Configured<typeof config> {}

/** A row or column of buttons and other controls. */
export class Toolbar extends Container {
  static {
    builtin(this, 'Ext.toolbar.Toolbar', {
      alternateClassName: 'Ext.Toolbar',
      xtype: 'toolbar',
      config,
      values: {
        $defaultLayout: { type: HBoxLayout, align: 'middle' },
        isToolbar: true,
        baseCls: 'x-toolbar',
        ariaRole: 'toolbar',
        defaultType: Button,
        vertical: null,
        buttonAlign: null,
        minButtonWidth: null,
        enableOverflow: false,
        overflowHandler: null,
      },
      moot: ['trackMenus', 'defaultFieldUI'],
      differs: 'Items that overflow scroll, and do not go into a menu.',
    })
  }

  static Fill = ToolbarFill
  static Item = ToolbarItem
  static Separator = ToolbarSeparator
  static Spacer = ToolbarSpacer
  static TextItem = ToolbarText

  declare vertical: boolean | null
  declare buttonAlign: string | null
  declare minButtonWidth: number | null
  declare enableOverflow: boolean
  declare overflowHandler: Foreign

  construct(given?: Foreign): void {
    super.construct(Array.isArray(given) ? { items: given } : given)
  }

  initComponent(): void {
    this.vertical ??= isUpright(dockOf(this))
    if (this.vertical) this.$defaultLayout = { type: HBoxLayout, vertical: true, align: 'stretch' }
    if (isLegacy) this.items ??= (this as Options).buttons
    super.initComponent()
    if (this.buttonAlign) this.layout.setPack?.(this.buttonAlign)
    const overflowHandler = this.overflowHandler ?? (this.enableOverflow && 'menu')
    if (overflowHandler) this.layout.setOverflowHandler?.(overflowHandler)
    if (isModern && this.title) this.title = this.applyTitle(this.title)
  }

  rootClasses(): unknown[] {
    return [super.rootClasses(), 'e2r-toolbar', this.ui === 'footer' && 'e2r-footer']
  }

  bodyProps(): ReturnType<Container['bodyProps']> {
    const { className, style } = super.bodyProps()
    return { className: [className, 'e2r-toolbar-items'], style }
  }

  applyTitle(title: Foreign, old?: Foreign): Foreign {
    const config = typeof title === 'object' && title !== null ? title : { title }
    if (old?.isComponent) return old.setConfig(config)
    return isModern ? this.add({ xtype: Title, centered: true, ...config }) : title
  }

  showTitle(): void {
    this.title?.show?.()
  }

  hideTitle(): void {
    this.title?.hide?.()
  }

  lookupComponent(given: Foreign): Foreign {
    if (typeof given === 'string') {
      return super.lookupComponent({ ...this.defaults, xtype: SHORTHANDS[given] ?? ToolbarText, text: given })
    }
    if (given.nodeType || given.dom) return createChild(this, { contentEl: given }, ToolbarItem)
    return given.tag ? createChild(this, { autoEl: given }, ToolbarItem) : super.lookupComponent(given)
  }

  onBeforeAdd(item: Foreign): boolean | void {
    if (item.isButton && item.text && !item.width) item.minWidth ??= this.minButtonWidth
    if (item.isButton) item.ui ??= this.defaultButtonUI
    return super.onBeforeAdd(item)
  }

  addButton(given: Foreign): Foreign {
    return this.add(given)
  }

  addItem(given: Foreign): Foreign {
    return this.add(given)
  }

  addField(given: Foreign): Foreign {
    return this.add(given)
  }

  addElement(element: Foreign): Foreign {
    return this.add(createChild(this, { contentEl: element }, ToolbarItem))
  }

  addDom(spec: Options): Foreign {
    return this.add({ tag: 'div', ...spec })
  }

  addText(text: string): Foreign {
    return this.add({ xtype: ToolbarText, text })
  }

  addSeparator(): Foreign {
    return this.add('-')
  }

  addSpacer(): Foreign {
    return this.add(' ')
  }

  addFill(): Foreign {
    return this.add('->')
  }

  insertButton(index: number, given: Foreign): Foreign {
    return this.insert(index, given)
  }

  onDisable(): void {
    if (isLegacy) this.items.each(item => void item.disable())
  }

  onEnable(): void {
    if (isLegacy) this.items.each(item => void item.enable())
  }
}
