import type { ComponentType } from 'react'
import { builtin } from '../../class/define'
import { invoke, type Listener, parseListeners } from '../../class/listeners'
import { type DomElement, getElement } from '../../dom/DomElement'
import { isModern } from '../../edition'
import { Bindable } from '../../mvvm/Bindable'
import type { Foreign, Options } from '../../types'
import type { Changes } from '../Changes'
import { type Deferred, deferElement } from '../deferElement'
import { addDelegated, delegatedOf, removeDelegated } from '../delegation'
import { defineComputed, watchClasses } from '../elements'
import type { ViewProps } from '../Render'
import { commit } from '../rendering'

/** The part of a component that ties it to its view and to the DOM that the view renders. */
export abstract class Drawn extends Bindable {
  static {
    builtin(this as Foreign, 'Ext.util.Renderable', { values: { rendered: false } })
    for (const name of ['el', 'element', 'renderElement'])
      defineComputed(this.prototype, name, self => self.elementAt())
    for (const name of ['bodyElement', 'innerElement', 'innerHtmlElement']) {
      defineComputed(this.prototype, name, self => self.getTargetEl())
    }
  }

  declare $view: ComponentType<ViewProps<Foreign>>
  declare $changes: Changes
  declare $key: number
  /** True until `initComponent` reaches Box. Meanwhile built-in configs are plain properties, with no hooks. */
  declare $collecting: boolean
  declare $node: HTMLElement | null
  /** The DOM of a widget that describes its own elements. */
  declare $built?: HTMLElement
  declare $deferred?: Map<string, Deferred>
  /** Each listener on one of the component's elements, with the way to take it off again. */
  declare $elementListeners?: Map<Listener, (() => void) | undefined>
  declare id: string
  declare rendered: boolean
  declare el: Foreign
  declare element: Foreign
  declare ownerCt?: Foreign

  abstract buildContentEarly(host: HTMLElement): void

  abstract noteClasses(names: unknown, present: boolean): void

  configChanged(name: string, value: unknown): void {
    this.redraw()
    super.configChanged(name, value)
  }

  /** Tells React that something which the view shows has changed. Generated setters call it. */
  redraw(): void {
    this.$changes?.notify()
  }

  /** The root element, or the first one inside it that matches `selector`, with all changes so far applied. */
  elementAt(selector = ''): Foreign {
    const isEager = isModern || Boolean(this.$built)
    if (!isEager && !this.rendered) return undefined
    if (this.$node || !isEager || this.destroyed) return find(this, selector)
    this.$deferred ??= new Map()
    if (!this.$deferred.has(selector)) {
      const deferred = deferElement(
        () => find(this, selector),
        standIn => this.buildContentEarly(standIn),
      )
      this.$deferred.set(selector, deferred)
    }
    return this.$deferred.get(selector)!.element
  }

  getEl(): Foreign {
    return this.el
  }

  getActionEl(): Foreign {
    return this.el
  }

  getPositionEl(): Foreign {
    return this.el
  }

  /** The element that holds the content. */
  getTargetEl(): Foreign {
    return this.el
  }

  getContentTarget(): Foreign {
    return this.getTargetEl()
  }

  attachListener(listener: Listener): void {
    const { element, delegate } = listener.options
    if (!element) return delegate ? addDelegated(this, listener) : super.attachListener(listener)
    ;(this.$elementListeners ??= new Map()).set(listener, this.rendered ? listenToElement(this, listener) : undefined)
  }

  removeListener(spec: Foreign, fn?: Foreign, scope?: Foreign): Foreign {
    const named = parseListeners(spec, fn, scope)
    const isNamed = (listener: Listener): boolean =>
      named.some(
        each =>
          each.event === listener.event && each.fn === listener.fn && (!each.scope || each.scope === listener.scope),
      )
    for (const listener of indirectListeners(this).filter(isNamed)) this.detachListener(listener)
    return super.removeListener(spec, fn, scope)
  }

  detachListener(listener: Listener): void {
    this.$elementListeners?.get(listener)?.()
    if (this.$elementListeners?.delete(listener)) return
    removeDelegated(this, listener)
    super.detachListener(listener)
  }

  clearListeners(): void {
    for (const listener of indirectListeners(this)) this.detachListener(listener)
    super.clearListeners()
  }

  /** Runs when the component has new DOM: after its first render, and after each move to another parent. */
  connectElements(): void {
    for (const deferred of this.$deferred?.values() ?? []) deferred.settle()
    for (const [listener, stop] of this.$elementListeners ?? []) {
      stop?.()
      this.$elementListeners!.set(listener, listenToElement(this, listener))
    }
  }
}

/** The listeners for events of the component's elements and descendants, as opposed to its own. */
function indirectListeners(component: Drawn): Listener[] {
  return [...(component.$elementListeners?.keys() ?? []), ...delegatedOf(component)]
}

function find(component: Drawn, selector: string): DomElement | undefined {
  if (component.$node) commit()
  const node = selector ? component.$node?.querySelector(selector) : component.$node
  if (!node) return undefined
  const element = getElement(node as HTMLElement)!
  element.component ??= component
  if (!selector) watchClasses(element, (names, present) => component.noteClasses(names, present))
  return element
}

function listenToElement(component: Drawn, listener: Listener): (() => void) | undefined {
  const { element: name, delegate, single, stopEvent, preventDefault, stopPropagation, capture } = listener.options
  const element = (component as Options)[name] ?? component.elementAt()
  if (!element?.on) return undefined
  const relay = (event: unknown, target: unknown): unknown => {
    if (single) component.detachListener(listener)
    const scope = listener.scope ?? (typeof listener.fn === 'string' ? undefined : isModern ? component : element)
    return invoke(Object.assign(listener, { scope }), component, [event, target])
  }
  element.on(listener.event, relay, undefined, { delegate, stopEvent, preventDefault, stopPropagation, capture })
  return () => element.un(listener.event, relay)
}
