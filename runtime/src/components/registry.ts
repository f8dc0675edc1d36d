// Every live component, by id.
import { classByAlias, setAlias } from '../class/registry'
import { widget } from '../class/create'
import type { Callback, Foreign, Options } from '../types'
import type { Box } from './Box'

const byId = new Map<string, Box>()
const byNode = new WeakMap<Node, Box>()
const awaited = new Map<string, ((component: Box) => void)[]>()

export function getCmp(id: string): Foreign {
  return byId.get(id)
}

/** Notes whose root a node is, and returns whether that is news. */
export function claimNode(node: Node, component: Box): boolean {
  const isNew = byNode.get(node) !== component
  byNode.set(node, component)
  return isNew
}

/** The innermost component around a DOM node, an element or an event's target. */
export function componentAt(given: Foreign, limit?: Foreign, selector?: string): Foreign {
  const start =
    typeof given === 'string' ? document.getElementById(given) : given?.nodeType ? given : (given?.dom ?? given?.target)
  for (let node = start; node && node !== (limit?.dom ?? limit); node = node.parentNode) {
    const component = byNode.get(node)
    if (component && (!selector || component.is(selector))) return component
  }
  return null
}

export const ComponentManager = {
  all: {
    get: getCmp,
    each: (fn: Callback, scope?: unknown): void =>
      void ComponentManager.getAll().every(c => fn.call(scope, c) !== false),
    getCount: (): number => byId.size,
    get items(): Box[] {
      return ComponentManager.getAll()
    },
  },
  get: getCmp,
  getAll: (): Box[] => [...byId.values()],
  getCount: (): number => byId.size,
  each(fn: Callback, scope?: unknown): void {
    for (const [id, component] of [...byId]) if (fn.call(scope, id, component) === false) break
  },
  register(component: Box): void {
    byId.set(component.id, component)
    for (const notify of awaited.get(component.id) ?? []) notify(component)
    awaited.delete(component.id)
  },
  unregister(component: Box, id: string = component.id): void {
    if (byId.get(id) === component) byId.delete(id)
  },
  onAvailable(id: string, fn: Callback, scope?: unknown): void {
    const notify = (component: Box): void => fn.call(scope ?? component, component)
    if (byId.has(id)) notify(byId.get(id)!)
    else awaited.set(id, [...(awaited.get(id) ?? []), notify])
  },
  create: (config: Options, defaultType?: Foreign): Foreign =>
    config.xclass ? widget(config) : widget(defaultType ?? config.xtype, config),
  registerType: (xtype: string, cls: Foreign): void => setAlias(cls, `widget.${xtype}`),
  isRegistered: (xtype: string): boolean => Boolean(classByAlias(`widget.${xtype}`)),
  from: componentAt,
  fromElement: componentAt,
  getActiveComponent: (): Foreign => componentAt(document.activeElement),
}
