import type { ReactNode } from 'react'
import { type Configured, writeConfig } from '../../class/config'
import { builtin } from '../../class/define'
import { isPlainObject, toList } from '../../class/plain'
import { getElement } from '../../dom/DomElement'
import { createDom, markup } from '../../dom/markup'
import { isLegacy, isModern, isTouch } from '../../edition'
import { Html, isReactContent } from '../../template/Html'
import { toMarkup } from '../../template/markup'
import { renderTemplate, toTemplate } from '../../template/XTemplate'
import type { Callback, Foreign, Options } from '../../types'
import { AdoptedNode } from '../AdoptedNode'
import { ComponentLoader } from '../ComponentLoader'
import { mergingIfModern, replacing } from '../configs'
import { buildReferenced, defineComputed, nodeOf } from '../elements'
import { noteContent, reclaimContent } from '../overwriting'
import { duringRender, flushUnlessBatched } from '../rendering'
import { Scrollable } from './Scrollable'

const config = {
  html: replacing(),
  tpl: replacing(),
  data: mergingIfModern(),
  record: replacing(),
  contentEl: null as Foreign,
  tplWriteMode: 'overwrite',
}

export interface Filled extends Omit<Configured<typeof config>, 'setHtml' | 'setData' | 'setRecord' | 'getRecord'> {
  getRecord(...args: Foreign[]): Foreign
}

/** The part of a component that shows HTML: given as it is, from a template, from the page or from a server. */
export abstract class Filled extends Scrollable {
  static {
    builtin(this as Foreign, 'Ext.mixin.Templatable', {
      config,
      values: {
        template: null,
        loader: null,
        autoLoad: null,
        renderTpl: null,
        renderData: null,
        renderSelectors: null,
        childEls: null,
      },
      moot: ['styleHtmlContent'],
    })
  }

  /** The data that the template shows: one entry, unless `tplWriteMode` keeps the earlier ones. */
  declare $written?: unknown[]
  declare $drawnContent?: { from: unknown[]; node: ReactNode; early?: HTMLElement }
  declare loader: Foreign
  declare autoLoad: Foreign
  declare renderTpl: Foreign
  declare renderData: Options | null
  declare renderSelectors: Record<string, string> | null
  declare childEls: Foreign

  /** Widgets and modern components use the elements of their `template` from the start, so React can't make them. */
  buildElements(): void {
    const root: Options = this.getElementConfig()
    if (!root.children?.length && !root.listeners && !root.cls) return
    // The class's `element` was the description, and the instance's is the element.
    for (const name of ['element', 'el']) defineComputed(this, name, self => self.elementAt())
    // The hooks of cached configs write to these elements, which are not shared.
    this.$configs = new Map([...this.$configs].map(([name, entry]) => [name, { ...entry, cached: false }]))
    this.noteClasses([root.cls, root.className, root.classList], true)
    if (root.listeners) this.on({ scope: this, ...root.listeners, element: 'element' })
    this.$built = document.createElement('div')
    this.$built.style.display = 'contents'
    this.$built.append(...toList(root.children).map(spec => buildReferenced(spec, this)))
  }

  getElementConfig(): Options {
    const described = this.self.prototype.element
    return { children: this.getTemplate(), ...(isPlainObject(described) && described) }
  }

  getTemplate(): Options[] {
    const { template } = this as Options
    return isModern && Array.isArray(template) ? template : []
  }

  initContent(): void {
    if (this.tpl) this.tpl = toTemplate(this.tpl)
    if (isModern && this.record?.isModel) this.followRecord(this.record)
    if (this.data) this.$written = [this.data]
    if (this.loader) this.getLoader()
  }

  renderContent(): ReactNode {
    // The template runs when data is written, as in Ext, and not on every redraw.
    const from = [this.html, this.tpl, this.$written, this.contentEl]
    if (this.$drawnContent?.from.every((value, index) => value === from[index])) return this.$drawnContent.node
    this.$drawnContent?.early?.remove()
    this.$drawnContent = { from, node: duringRender(() => contentOf(this)) }
    return this.$drawnContent.node
  }

  /** Makes the content's DOM without React, for code that wants it before the first render. The view then adopts it. */
  buildContentEarly(host: HTMLElement): void {
    this.renderContent()
    if (this.$drawnContent!.early || this.$built || this.contentEl || !(this.html || this.$written)) return
    const parts = [markupOf(this.html), ...(this.$written ?? []).map(data => this.getTpl()?.apply(data))]
    const early = createDom({
      cls: 'x-innerhtml',
      html: parts.map(part => (isReactContent(part) ? toMarkup(part) : (part ?? ''))).join(''),
    })
    Object.assign(this.$drawnContent!, { early: host.appendChild(early), node: <AdoptedNode node={early} /> })
  }

  initRenderData(): Options {
    return { ui: this.ui, baseCls: this.baseCls, id: this.id, $comp: this, ...this.renderData }
  }

  /** Shows new HTML, or new data in the template. */
  update(content?: Foreign, _loadScripts?: boolean, done?: Callback): void {
    if (this.tpl && typeof content !== 'string') this.writeData(content?.isModel ? content.getData(true) : content)
    else {
      reclaimContent(this)
      this.html = content ?? ''
      this.$written = undefined
      this.redraw()
    }
    if (this.rendered) flushUnlessBatched()
    done?.()
  }

  writeData(data: unknown): void {
    reclaimContent(this)
    const kept = this.tplWriteMode === 'overwrite' ? [] : (this.$written ?? [])
    if (this.tplWriteMode === 'overwrite') this.html = null
    this.data = data
    this.$written = this.tplWriteMode === 'insertFirst' ? [data ?? {}, ...kept] : [...kept, data ?? {}]
    this.redraw()
  }

  setHtml(html: Foreign): this {
    if (isModern) writeConfig(this, 'html', html)
    else this.update(this.tpl ? String(html ?? '') : html)
    return this
  }

  updateHtml(_html?: Foreign): void {
    reclaimContent(this)
    this.$written = undefined
  }

  setData(data: Foreign): this {
    const unchanged = data === this.data
    writeConfig(this, 'data', data)
    // Code often changes an object and then sets it again.
    if (unchanged && !this.$collecting) Filled.prototype.updateData.call(this, data)
    return this
  }

  updateData(data: Foreign): void {
    if (!this.tpl || (isTouch && !data)) return
    this.writeData(data?.isModel ? data.getData(true) : data)
    if (isModern) this.fireEvent('updatedata', this, data ?? {})
  }

  applyTpl(tpl: Foreign): Foreign {
    return tpl && toTemplate(tpl)
  }

  getTpl(name = 'tpl'): Foreign {
    return this.lookupTpl(name)
  }

  lookupTpl(name: string): Foreign {
    const self = this as Options
    return (self[name] &&= toTemplate(self[name]))
  }

  setRecord(record: Foreign): this {
    if (!isModern) this.record = record
    else {
      this.record?.unjoin?.(this)
      writeConfig(this, 'record', record)
      if (record?.isModel && !this.$collecting) this.followRecord(record)
    }
    return this
  }

  updateRecord(_record?: Foreign, _old?: Foreign): Foreign {}

  followRecord(record: Foreign): void {
    record.join?.(this)
    if (this.tpl) this.writeData(record.getData(true))
  }

  /** A joined record calls this after each change. */
  afterEdit(): void {
    if (this.tpl && this.record) this.writeData(this.record.getData(true))
  }

  getLoader(): Foreign {
    return this.loader || this.autoLoad || isLegacy ? loaderOf(this) : null
  }

  getUpdater(): Foreign {
    return loaderOf(this)
  }

  connectElements(): void {
    super.connectElements()
    noteContent(this)
    const named = isPlainObject(this.childEls) ? Object.keys(this.childEls) : toList(this.childEls)
    const selectors = named.map(entry => {
      const { name = entry, itemId = name, select, selectNode } = typeof entry === 'string' ? ({} as Options) : entry
      return [name, select ?? selectNode ?? `[data-ref="${itemId}"], [id="${this.id}-${itemId}"]`]
    })
    for (const [name, selector] of [...selectors, ...Object.entries(this.renderSelectors ?? {})]) {
      const node = this.$node?.querySelector(selector)
      if (node) (this as Options)[name] = getElement(node)
    }
  }

  /** Starts the requests that wait for the first render. */
  loadContent(): void {
    // Where the same name is a flag, it belongs to a store.
    if (typeof this.autoLoad === 'string' || this.autoLoad?.url) this.getLoader().load(this.autoLoad)
    else if (this.loader?.loadOnRender) this.loader.load(this.loader.loadOnRender)
  }
}

function loaderOf(component: Filled): ComponentLoader {
  const { loader } = component
  if (loader?.isLoader) return loader
  const given = typeof loader === 'string' ? { url: loader } : loader
  return (component.loader = new ComponentLoader({ ...given, target: component }))
}

function contentOf(component: Filled): ReactNode {
  const { html, tpl, $written, $built, renderTpl, contentEl } = component
  const written =
    tpl && $written?.map((data, index) => <Html key={index} value={renderTemplate(toTemplate(tpl), data)} />)
  const own = (
    <>
      <Html value={markupOf(html)} />
      {written}
    </>
  )
  return (
    <>
      {renderTpl && renderTemplate(toTemplate(renderTpl), component.initRenderData())}
      {isModern && (html || written) ? <div className="x-innerhtml">{own}</div> : own}
      {$built && <AdoptedNode node={$built} />}
      {contentEl && <AdoptedNode node={nodeOf(contentEl)} />}
    </>
  )
}

/** Reads `html`, which may also be a list of strings or a DomHelper specification. */
export function markupOf(html: Foreign): Foreign {
  return (Array.isArray(html) || isPlainObject(html)) && !isReactContent(html) ? markup(html) : html
}
