import { builtin } from '../class/define'
import type { Listener } from '../class/listeners'
import { getCmp } from '../components/registry'
import { flush } from '../components/rendering'
import { isLegacy } from '../edition'
import { uniqueId } from '../lang/core'
import { Updater } from '../legacy/Updater'
import { Ajax } from '../net/Ajax'
import type { Callback, Foreign, Options } from '../types'
import { selectElements } from './CompositeElement'
import { DomEvent } from './DomEvent'
import { connect } from './domListeners'
import { ElementEffects } from './ElementEffects'
import { visibilityModes } from './ElementStyle'
import { KeyMap } from './KeyMap'
import { createElement, markup } from './markup'
import { TextMetrics } from './measure'
import { selectNodes, toNode } from './nodes'
import { serializeForm } from './serializeForm'
import { addUnits, parseStyles } from './styles'

const elements = new WeakMap<object, DomElement>()
const connections = new WeakMap<Listener, () => void>()

/** The object that Ext code holds for a DOM node. */
export class DomElement extends ElementEffects {
  static {
    builtin(this, 'Ext.dom.Element', {
      alternateClassName: 'Ext.Element',
      values: { isElement: true },
      differs: 'Every animation has the same easing, and `keyframes` are not played.',
    })
    Object.assign(this, visibilityModes, { addUnits, parseStyles, serializeForm })
    // Other names for the same methods, most of them from Ext 2 and 3.
    this.createAlias({
      addClass: 'addCls',
      addClassOnClick: 'addClsOnClick',
      addClassOnFocus: 'addClsOnFocus',
      addClassOnOver: 'addClsOnOver',
      getComputedHeight: 'getHeight',
      getComputedWidth: 'getWidth',
      getMargins: 'getMargin',
      getPageBox: 'getBox',
      getUpdateManager: 'getUpdater',
      hasClass: 'hasCls',
      radioClass: 'radioCls',
      removeAllListeners: 'clearListeners',
      removeClass: 'removeCls',
      replaceClass: 'replaceCls',
      setHTML: 'setHtml',
      setLeftTop: 'setLocalXY',
      setLocalX: 'setLeft',
      setLocalY: 'setTop',
      setLocation: 'moveTo',
      setVisibility: 'setVisible',
      stopFx: 'stopAnimation',
      toggleClass: 'toggleCls',
    })
  }

  /** The component whose outermost element this is. */
  declare component?: Foreign
  declare data?: Options
  declare $updater?: Updater

  static get = (given: Foreign): Foreign => getElement(given)
  static fly = (given: Foreign): Foreign => fly(given)
  static select = (...args: Parameters<typeof selectElements>) => selectElements(...args)
  static query = selectNodes
  static getViewportWidth = (): number => innerWidth
  static getViewportHeight = (): number => innerHeight
  static getViewSize = () => ({ width: innerWidth, height: innerHeight })
  static getDocumentWidth = (): number => Math.max(innerWidth, document.documentElement.scrollWidth)
  static getDocumentHeight = (): number => Math.max(innerHeight, document.documentElement.scrollHeight)
  static getOrientation = (): string => (innerHeight > innerWidth ? 'portrait' : 'landscape')
  static fromPoint = (x: number, y: number, asNode?: boolean) => wrapUnless(asNode, document.elementFromPoint(x, y))
  static getActiveElement = (asElement?: boolean) => wrapUnless(!asElement, document.activeElement ?? document.body)
  static create = (spec: Foreign = {}, asNode?: boolean) => wrapUnless(asNode, createElement(spec))

  construct(given: Foreign): void {
    this.dom = toNode(given)
    this.id = this.dom?.id
    this.component = getCmp(this.id)
    if (this.dom && !elements.has(this.dom)) elements.set(this.dom, this)
  }

  /** Lets an element stand wherever code expects something that has one. */
  get el(): this {
    return this
  }

  adopt(node: Foreign, asNode?: boolean): Foreign {
    return wrapUnless(asNode, node)
  }

  // Ext 4 swapped the meanings of `down` and `child`.
  down(selector: string, asNode?: boolean): Foreign {
    return isLegacy ? super.child(selector, asNode) : super.down(selector, asNode)
  }

  child(selector: string, asNode?: boolean): Foreign {
    return isLegacy ? super.down(selector, asNode) : super.child(selector, asNode)
  }

  setHtml(html?: Foreign): this {
    // React owns the nodes of a component's `html`, so it has to be the one to replace them.
    if (!this.component?.html || this.component.getTargetEl() !== this) return super.setHtml(html)
    this.component.setHtml(markup(html))
    flush()
    return this
  }

  replaceWith(other: Foreign): this {
    elements.delete(this.dom)
    super.replaceWith(other)
    elements.set(this.dom, this)
    return this
  }

  /** An object in which code may keep what it knows about the element. */
  getData(): Options {
    return (this.data ??= {})
  }

  select(selector: string): Foreign {
    return selectElements(selector, true, this.dom)
  }

  attachListener(listener: Listener): void {
    super.attachListener(listener)
    const listeners = this.eventState().listenersOf(listener.event)
    if (!this.dom || !listeners.includes(listener)) return
    // The browser calls listeners in the order in which they came, so those of lower priority have to come again.
    for (const each of listeners.slice(listeners.indexOf(listener))) reconnect(this, each)
  }

  detachListener(listener: Listener): void {
    connections.get(listener)?.()
    super.detachListener(listener)
  }

  /** Removes the listeners of the element, and of those within it. */
  purgeAllListeners(): this {
    this.clearListeners()
    for (const node of this.query('*')) elements.get(node)?.clearListeners()
    return this
  }

  resolveListenerScope(scope?: string): Foreign {
    return this.component?.resolveListenerScope(scope) ?? this
  }

  suspendFocusEvents(): void {
    this.suspendEvent('focus', 'blur')
  }

  resumeFocusEvents(): void {
    this.resumeEvent('focus', 'blur')
  }

  hover(over: Callback, out: Callback, scope?: Foreign, options?: Options): this {
    this.on('mouseenter', over, scope ?? this.dom, options)
    return this.on('mouseleave', out, scope ?? this.dom, options)
  }

  swallowEvent(events: string | string[], preventDefault?: boolean): this {
    for (const event of [events].flat()) this.on(event, () => {}, this, { stopPropagation: true, preventDefault })
    return this
  }

  relayEvent(event: string, target: Foreign): void {
    this.on(event, (domEvent: DomEvent) => target.fireEvent(event, domEvent))
  }

  addKeyMap(config: Options): KeyMap {
    return new KeyMap({ ...config, target: this })
  }

  addKeyListener(key: Foreign, fn: Callback, scope?: Foreign): KeyMap {
    const map = this.addKeyMap({})
    map.on(key, fn, scope)
    return map
  }

  /** Fills the element with the HTML at a URL. Takes a request's options, or `(url, params, callback)`. */
  load(given: string | Options, params?: Foreign, callback?: Callback): this {
    const options: Options = typeof given === 'string' ? { url: given, params, callback } : given
    Ajax.request({
      ...options,
      callback: (_: Options, success: boolean, response: Options) => {
        if (success && this.dom) this.update(response.responseText, options.scripts)
        options.callback?.call(options.scope, this, success, response, options)
      },
    })
    return this
  }

  getUpdater(): Updater {
    return (this.$updater ??= new Updater(this))
  }

  getTextWidth(html: string = this.getHtml()): number {
    return TextMetrics.measure(this, html).width
  }

  remove(): void {
    this.destroy()
  }

  destroy(): void {
    if (this.dom) elements.delete(this.dom)
    this.dom?.remove?.()
    this.dom = null
    super.destroy()
  }
}

function reconnect(element: DomElement, listener: Listener): void {
  connections.get(listener)?.()
  const disconnect = connect(element, listener, native => new DomEvent(native))
  connections.set(listener, disconnect)
}

function wrapUnless(asNode: boolean | undefined, node: Foreign): Foreign {
  return asNode ? (node ?? null) : getElement(node)
}

/** The element for a node or an id, without giving the node an id. Null if there is none. */
export function fly(given: Foreign): Foreign {
  if (given instanceof DomElement) return given
  const node = toNode(given)
  return node ? (elements.get(node) ?? new DomElement(node)) : null
}

/** The one element for a node or an id. The node gets an id if it has none. */
export function getElement(given: Foreign): Foreign {
  if (given?.isComposite) return given
  if (Array.isArray(given)) return selectElements(given)
  const element: DomElement | null = fly(given)
  if (element?.dom?.nodeType === 1) element.id = uniqueId(element.dom)
  return element
}

export const getBody = (): DomElement => getElement(document.body)
export const getHead = (): DomElement => getElement(document.head)
export const getDoc = (): DomElement => getElement(document)
export const getWin = (): DomElement => getElement(window)

export function removeNode(node: Foreign): void {
  fly(node)?.destroy()
}
