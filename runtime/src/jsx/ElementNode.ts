import { Fragment, isValidElement, type ReactElement } from 'react'
import { Base } from '../class/Base'
import { upperFirst } from '../class/plain'
import { classNamed } from '../class/registry'
import type { Callback, Foreign, Options } from '../types'
import { Item } from './Item'
import { isSame, mapDeep, targetOf } from './props'
import { ViewRef } from './ViewRef'

const STRUCTURAL = new Set(['children', 'config', 'ref', 'viewRef'])

// A config's keys are assigned to the new component before any of its setup runs, which is when its ref is due.
Object.defineProperty(Base.prototype, '$element', {
  set(this: Base, node: ElementNode) {
    node.attach(this)
  },
})

/** An element of a function view, tied to the handle that was built from it. */
export class ElementNode {
  handle: Foreign = null
  props: Options
  readonly type: Foreign
  /** Nodes for the children that are elements; other children as they are. */
  private children: unknown[] = []

  constructor(type: Foreign, props: Options) {
    this.type = type
    this.props = props
  }

  attach(handle: Foreign): void {
    if (this.handle && !this.handle.destroyed) return
    const { ref } = this.props
    const setRef = (value: unknown): void => (typeof ref === 'function' ? ref(value) : void (ref.current = value))
    this.handle = handle
    if (!ref) return
    setRef(handle)
    handle.on('destroy', () => setRef(null), null, { priority: -1000 })
  }

  toConfig(): Options {
    const config: Options = {}
    for (const prop of Object.keys(this.props).filter(prop => !STRUCTURAL.has(prop))) {
      const target = targetOf(prop, this.type)
      if ('event' in target) config.listeners = { ...config.listeners, [target.event]: this.live(prop) }
      else if (target.config === 'listeners')
        config.listeners = { ...(this.live(prop) as Options), ...config.listeners }
      else config[target.config] = this.live(prop)
    }
    if (this.props.config) Object.assign(config, this.live('config'))
    if (this.props.children === undefined) return config
    if (!this.holdsItems()) return { ...config, html: this.props.children }
    this.children = flatten(this.props.children).map(toNode)
    return { ...config, items: this.children.filter(isPresent).map(toItem) }
  }

  /** Applies a new render's props to the handle. False if some change has no setter. */
  update(props: Options): boolean {
    const previous = this.props
    this.props = props
    if (!this.handle || this.handle.destroyed) return true
    const names = Object.keys({ ...previous, ...props }).filter(prop => prop !== 'ref' && prop !== 'viewRef')
    return names.map(prop => this.updateProp(prop, previous[prop])).every(Boolean)
  }

  private updateProp(prop: string, old: unknown): boolean {
    const value = this.props[prop]
    if (prop === 'children' && this.holdsItems()) return this.updateChildren(flatten(value))
    const isForwarded = isHandler([prop]) && typeof old === 'function' && typeof value === 'function'
    if (isForwarded || (prop !== 'node' && isSame(old, value))) return true
    const target = prop === 'children' ? { config: 'html' } : targetOf(prop, this.type)
    const setter =
      'config' in target && !/^(config|controller|listeners|viewModel)$/.test(prop) && `set${upperFirst(target.config)}`
    if (!setter || !this.handle[setter]) return false
    this.handle[setter](this.live(prop) ?? null)
    return true
  }

  /** Keeps the children at both ends whose types match, and builds those between anew. */
  private updateChildren(next: unknown[]): boolean {
    const old = this.children
    const fresh = next.map(toNode)
    let [head, tail] = [0, 0]
    const shared = Math.min(old.length, fresh.length)
    while (head < shared && matches(old[head], fresh[head])) head += 1
    while (tail < shared - head && matches(old.at(-1 - tail), fresh.at(-1 - tail))) tail += 1
    const removed = old.slice(head, old.length - tail)
    if (!removed.filter(isPresent).every(child => child instanceof ElementNode)) return false

    for (const child of removed) if (child instanceof ElementNode) child.handle?.destroy()
    this.children = fresh.map((child, index) => {
      const kept = index < head ? old[index] : index >= fresh.length - tail ? old.at(index - fresh.length) : undefined
      if (!(kept instanceof ElementNode)) return kept ?? child
      return kept.update((child as ElementNode).props) ? kept : (kept.handle.destroy(), child)
    })
    let position = 0
    for (const child of this.children.filter(isPresent)) {
      const isNew = fresh.includes(child) && !old.includes(child)
      const handle = isNew ? this.handle.insert(position, toItem(child)) : (child as ElementNode).handle
      position = handle ? Math.max(position, this.handle.items.indexOf(handle) + 1) : position + 1
    }
    return true
  }

  private holdsItems(): boolean {
    return !this.type.$isClass || Boolean(this.type.prototype.isContainer)
  }

  /** A prop's value, with handlers that call those of the latest render, and a view's handle for its ref. */
  private live(prop: string): unknown {
    const latest = (path: string[]): Callback | undefined =>
      path.reduce((value, key) => value?.[key], this.props) as Foreign
    const replace = (value: unknown, path: string[]): unknown => {
      if (value instanceof ViewRef) return value.current
      if (typeof value !== 'function' || !isHandler(path)) return value
      return function (this: unknown, ...args: unknown[]): unknown {
        return latest(path)?.apply(this, args)
      }
    }
    return prop === 'node' ? this.props.node : mapDeep(this.props[prop], replace, [prop])
  }
}

function isHandler(path: string[]): boolean {
  return path.at(-1) === 'handler' || (path.length === 1 && /^on[A-Z]/.test(path[0]))
}

function flatten(children: unknown): unknown[] {
  if (Array.isArray(children)) return children.flatMap(flatten)
  const isFragment = isValidElement<Options>(children) && children.type === Fragment
  return isFragment ? flatten(children.props.children) : [children]
}

function isPresent(child: unknown): boolean {
  return child !== null && child !== undefined && typeof child !== 'boolean'
}

function toNode(child: unknown): unknown {
  if (!isValidElement(child)) return child
  const { type, props } = child as ReactElement<Options, Foreign>
  const isComponent = type === Item || type.$isClass || type.$instantiate
  // ReactItem is looked up late, because it extends the class that this module serves.
  return isComponent ? new ElementNode(type, props) : new ElementNode(classNamed('Ext.ReactItem'), { node: child })
}

function toItem(child: unknown): unknown {
  if (!(child instanceof ElementNode)) return child
  const type = child.type === Item ? {} : { xtype: child.type.xtype, xclass: child.type }
  return { $element: child, ...type, ...child.toConfig() }
}

function matches(old: unknown, next: unknown): boolean {
  if (!(old instanceof ElementNode && next instanceof ElementNode)) return isSame(old, next)
  return isSame(old.type, next.type) && old.props.xtype === next.props.xtype
}
