import { builtin } from '../../class/define'
import { isPlainObject } from '../../class/plain'
import { Panel } from '../../containers/Panel'
import { getElement } from '../../dom/DomElement'
import type { Foreign, Options } from '../../types'

/** The element that Ext 1 code names, or a new one with that id. */
export function elementOrNew(given: Foreign): Foreign {
  const found = given && getElement(given)
  if (found) return found
  return getElement(Object.assign(document.createElement('div'), typeof given === 'string' && { id: given }))
}

/** Shows an element of the page in a region or a tab. */
export class ContentPanel extends Panel {
  static {
    builtin(this, 'Ext.ContentPanel', {
      values: { border: false, background: false, toolbar: null, url: null, params: null, loadOnce: false },
      moot: ['autoCreate', 'fitToFrame', 'fitContainer', 'resizeEl', 'adjustments'],
    })
  }

  declare background: boolean
  declare toolbar: Foreign
  declare url: string | null
  declare params: Foreign
  declare loadOnce: boolean
  declare bodyEl: Foreign
  declare $isLoaded?: boolean

  /** Takes the element, a config or a title, and the content. A config may also stand alone. */
  construct(element?: Foreign, given?: Foreign, content?: string): void {
    if (isPlainObject(element)) [element, given] = [element.id, element]
    const { id: _, ...config }: Options = typeof given === 'string' ? { title: given } : (given ?? {})
    this.bodyEl = elementOrNew(element)
    this.bodyEl.removeCls('x-layout-inactive-content')
    if (content) this.setContent(content)
    super.construct({ ...config, itemId: this.bodyEl.id, contentEl: this.bodyEl.dom, tbar: config.toolbar })
    this.on('activate', () => (this.$isLoaded && this.loadOnce ? undefined : this.refresh()))
  }

  getEl(): Foreign {
    return this.bodyEl
  }

  getToolbar(): Foreign {
    return this.toolbar
  }

  getUpdater(): Foreign {
    return this.bodyEl.getUpdater()
  }

  setContent(content: string, loadScripts?: boolean): void {
    this.bodyEl.update(content, loadScripts)
  }

  load(...args: Foreign[]): this {
    this.getUpdater().update(...args)
    return this
  }

  /** Loads the content whenever the panel is activated, or only the first time. */
  setUrl(url: string, params?: Foreign, loadOnce = false): void {
    Object.assign(this, { url, params, loadOnce, $isLoaded: false })
  }

  refresh(): void {
    if (!this.url) return
    this.$isLoaded = true
    this.load({ url: this.url, params: this.params })
  }

  doDestroy(): void {
    this.getUpdater().stopAutoRefresh()
    super.doDestroy()
  }
}

/** Shows a `BorderLayout` or a `Grid`, which lives in an element of its own. */
export class NestedLayoutPanel extends ContentPanel {
  static {
    builtin(this, 'Ext.NestedLayoutPanel', { alternateClassName: 'Ext.GridPanel' })
  }

  declare $nested: Foreign

  construct(nested: Foreign, config?: Foreign): void {
    this.$nested = nested
    super.construct(nested.$home, config)
    this.bodyEl.setStyle({ width: '100%', height: '100%' })
  }

  getGrid(): Foreign {
    return this.$nested
  }
}
