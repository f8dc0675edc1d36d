import { Base } from '../class/Base'
import { callback } from '../class/callback'
import { builtin } from '../class/define'
import type { Callback, Foreign, Options } from '../types'

/** A config that several buttons and menu items share, and through which all of them change at once. */
export class Action extends Base {
  static {
    builtin(this, 'Ext.Action', {
      values: { isAction: true },
      readElsewhere: 'text iconCls icon glyph disabled hidden handler itemId scope tooltip menu scale iconAlign'.split(
        ' ',
      ),
    })
  }

  declare items: Foreign[]
  declare itemId?: string

  construct(config: Options = {}): void {
    this.initialConfig = config
    this.itemId = config.itemId ?? config.id
    this.items = []
  }

  addComponent(component: Foreign): void {
    this.items.push(component)
  }

  removeComponent(component: Foreign): void {
    this.items = this.items.filter(each => each !== component)
  }

  each(fn: Callback, scope?: unknown): void {
    this.items.every((item, index) => fn.call(scope ?? item, item, index) !== false)
  }

  setConfig(name: Foreign, value?: unknown): this {
    Object.assign(this.initialConfig, typeof name === 'string' ? { [name]: value } : name)
    for (const item of this.items) item.setConfig(name, value)
    return this
  }

  getText(): string {
    return this.initialConfig.text
  }

  setText(text: string): void {
    this.setConfig({ text })
  }

  getIconCls(): string {
    return this.initialConfig.iconCls
  }

  setIconCls(iconCls: string): void {
    this.setConfig({ iconCls })
  }

  getIconClass(): string {
    return this.getIconCls()
  }

  setIconClass(iconCls: string): void {
    this.setIconCls(iconCls)
  }

  setGlyph(glyph: Foreign): void {
    this.setConfig({ glyph })
  }

  isDisabled(): boolean {
    return this.initialConfig.disabled
  }

  setDisabled(disabled: boolean): void {
    this.setConfig({ disabled })
  }

  enable(): void {
    this.setDisabled(false)
  }

  disable(): void {
    this.setDisabled(true)
  }

  isHidden(): boolean {
    return this.initialConfig.hidden
  }

  setHidden(hidden: boolean): void {
    this.setConfig({ hidden })
  }

  show(): void {
    this.setHidden(false)
  }

  hide(): void {
    this.setHidden(true)
  }

  setHandler(handler: Foreign, scope?: unknown): void {
    this.setConfig({ handler, scope })
  }

  execute(...args: unknown[]): void {
    callback(this.initialConfig.handler, this.initialConfig.scope, args, 0, this.items[0])
  }
}
