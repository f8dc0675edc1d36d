import { builtin } from '../../class/define'
import { isPlainObject, toList } from '../../class/plain'
import { FitLayout } from '../../layout/FitLayout'
import { FloatingWindow } from '../../overlays/FloatingWindow'
import type { Callback, Foreign, Options } from '../../types'
import { elementOrNew } from './ContentPanel'
import { ElementTabs } from './ElementTabs'
import { REGION_NAMES, Regions } from './Regions'

/** Ext 1's window, which takes its title and its content from markup. */
export class BasicDialog extends FloatingWindow {
  static {
    builtin(this, 'Ext.BasicDialog', {
      values: {
        closeAction: 'hide',
        collapsible: true,
        autoTabs: false,
        fixedcenter: false,
        constraintoviewport: true,
      },
      moot: ['autoCreate', 'proxyDrag', 'syncHeightBeforeShow', 'shim'],
    })
  }

  declare fixedcenter: boolean
  declare constraintoviewport: boolean
  declare tabs?: ElementTabs

  construct(element?: Foreign, given: Options = {}): void {
    if (isPlainObject(element)) [element, given] = [null, element]
    const markup: HTMLElement = elementOrNew(element).dom
    const header = markup.querySelector('.x-dlg-hd')
    const body = markup.querySelector('.x-dlg-bd') ?? undefined
    header?.remove()
    super.construct({
      title: header?.innerHTML,
      constrain: given.constraintoviewport ?? this.constraintoviewport,
      keys: [],
      ...this.contentFor(body, given),
      ...given,
    })
    // Code fills the body before it shows the dialog.
    this.render(document.body)
    if (this.fixedcenter) this.on({ show: () => this.center(), resize: () => this.center() })
  }

  /** The configs that fill the dialog. */
  contentFor(body: Element | undefined, { autoTabs, tabTag = 'div' }: Options): Options {
    if (!autoTabs) return { contentEl: body, autoScroll: true }
    this.tabs = new ElementTabs({ border: false })
    for (const tab of body?.querySelectorAll<HTMLElement>(`${tabTag}.x-dlg-tab`) ?? []) {
      this.tabs.addTab(tab, tab.title)
      tab.removeAttribute('title')
    }
    this.tabs.setActiveTab(0)
    return { layout: { type: FitLayout }, items: [this.tabs] }
  }

  getTabs(): ElementTabs {
    if (!this.tabs) this.setLayout({ type: FitLayout })
    return (this.tabs ??= this.add(new ElementTabs({ border: false })))
  }

  /** `key` is a code, a list of codes, or a binding with modifiers. */
  addKeyListener(key: Foreign, fn: Callback, scope?: Foreign): this {
    const handler = (code: number, event: unknown): unknown => fn.call(scope ?? window, this, code, event)
    const binding = { ...(isPlainObject(key) ? key : { key }), fn: handler }
    if (this.rendered) this.getKeyMap().addBinding(binding)
    else this.keys = [...toList(this.keys), binding]
    return this
  }

  setDefaultButton(button: Foreign): this {
    this.defaultButton = button
    return this
  }

  hide(callback?: Foreign): Foreign {
    super.hide()
    if (typeof callback === 'function') callback()
    return this
  }

  moveTo(x: number, y: number): Foreign {
    return this.setPosition(x, y)
  }

  resizeTo(width: number, height: number): Foreign {
    return this.setSize(width, height)
  }

  setContentSize(width: number, height: number): Foreign {
    return this.setSize(width + this.getFrameWidth(), height + this.getFrameHeight())
  }
}

const LAYOUT_METHODS = ['add', 'remove', 'getRegion', 'findPanel', 'showPanel', 'beginUpdate', 'endUpdate'] as const

/** A dialog that is divided into regions, which code reaches through its layout. */
export class LayoutDialog extends BasicDialog {
  static {
    builtin(this, 'Ext.LayoutDialog', {
      values: Object.fromEntries(REGION_NAMES.filter(name => name !== 'center').map(name => [name, null])),
    })
  }

  declare $regions: Regions

  construct(element?: Foreign, given: Options = {}): void {
    this.$regions = new Regions(null, given)
    // The config of the center region would hide the method of that name.
    super.construct(element, Object.fromEntries(Object.entries(given).filter(([key]) => !REGION_NAMES.includes(key))))
    for (const name of LAYOUT_METHODS) this.getLayout()[name] = this.$regions[name].bind(this.$regions)
  }

  contentFor(): Options {
    return { layout: { type: FitLayout }, items: [this.$regions] }
  }

  beginUpdate(): void {
    this.$regions.beginUpdate()
  }

  endUpdate(): void {
    this.$regions.endUpdate()
  }
}
