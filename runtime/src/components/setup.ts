// The steps of a component's construction.
import { builtinMethods, collectConfig, runPending } from '../class/config'
import { mergeValues, toList } from '../class/plain'
import { platformOverrides } from '../class/platform'
import { createPlugins } from '../class/Plugin'
import { isLegacy, isModern } from '../edition'
import type { Foreign, Options } from '../types'
import { applyAttributes } from './attributes'
import type { Box } from './Box'
import { Changes } from './Changes'
import { trackFocus } from './focus'
import { takeOwnElement } from './pageMarkup'
import { QuickTips } from './quickTips'
import { claimNode, ComponentManager } from './registry'
import { later } from './rendering'
import { followWindow } from './responsive'

const FIRST_KEY = 1001
let nextKey = FIRST_KEY

/** The classic toolkit has plain properties of these names, so an application's `updateRecord` there is no hook. */
const PLAIN_IN_CLASSIC = new Set(
  'record layout header items style html width height tpl cls hidden disabled menu tooltip'.split(' '),
)

/** The config that a component is built from, given what its constructor has received. */
export function normalizeConfig(given: Foreign): Options | undefined {
  if (given?.isAction) return { ...given.initialConfig, baseAction: given }
  if (typeof given === 'string' || given?.nodeType || given?.dom) return isLegacy ? { applyTo: given } : undefined
  if (!given?.platformConfig) return given ?? undefined
  return mergeValues(given, platformOverrides(given.platformConfig)) as Options
}

/** Gives a component its identity, its config and its listeners. */
export function takeConfig(component: Box, config?: Options | null): void {
  if (nextKey === FIRST_KEY) watchPage()
  component.$collecting = component.isConfiguring = true
  component.$changes = new Changes()
  component.$key = nextKey++
  component.$attach = node => attach(component, node)

  component.buildElements()
  collectConfig(component, config)
  ;(component as Options).beforeInitConfig?.(config)
  component.addDeclaredListeners()
  if (isLegacy) takeOwnElement(component)
  // Ext JS on the same page numbers its components in the same way.
  component.id ||= `${'Ext' in globalThis ? 'e2r-' : ''}${component.getXType()}-${component.$key}`
  ComponentManager.register(component)
  if (component.responsiveConfig) followWindow(component)
  component.adoptListeners()
  component.beforeSetup()
  component.$waitingHooks = applyOverriddenHooks(component)
  // A modern component's `update` hooks expect its children to exist; a classic one's run before initComponent.
  if (!isModern) runPending(component)
}

/** Takes what a constructor has added to the config since it called `initConfig`. */
export function takeLateConfig(component: Box, config: Options = {}): void {
  for (const [name, value] of Object.entries(config)) {
    if (value === component.initialConfig[name]) continue
    if (component.$configs.get(name)?.builtin === false) component.setConfig(name, value)
    else (component as Options)[name] = value
  }
}

/** Runs `initComponent`, with the plugins made before it and the remaining hooks after it. */
export function buildComponent(component: Box): void {
  const firstId = component.id
  const early: Foreign[] = (component.plugins &&= createPlugins(component, component.plugins)) || []
  component.initComponent()
  component.$collecting = false
  for (const update of component.$waitingHooks.splice(0)) update()
  runPending(component)
  component.isConfiguring = false

  // `initComponent` may have changed the id, and added plugins or put others in their place.
  if (component.id !== firstId) ComponentManager.unregister(component, firstId)
  ComponentManager.register(component)
  const isMade = (plugin: Foreign): boolean => early.includes(plugin)
  component.plugins &&= toList(component.plugins).flatMap(each =>
    isMade(each) ? each : createPlugins(component, [each]),
  )
}

export function showIfAsked(component: Box): void {
  const { applyTo, renderTo, autoShow, $initParent } = component
  if (applyTo) component.applyToMarkup(applyTo)
  else if (renderTo) component.render(renderTo)
  else if (component.fullscreen) component.addCls('e2r-viewport').render(document.body)
  if (autoShow && !$initParent) component.show()
}

function watchPage(): void {
  // Singletons are made while modules load, which also happens where there is no page.
  if (typeof document === 'undefined') return
  document.documentElement.classList.toggle('e2r-compact', isLegacy)
  trackFocus()
  QuickTips.init()
}

function attach(component: Box, node: HTMLElement | null): void {
  component.$node = node
  if (!node || !claimNode(node, component)) return
  applyAttributes(component, node)
  if (component.rendered) later(() => component.$node === node && component.connectElements())
}

/** Runs the application's own `apply` hooks for built-in configs, and returns its `update` hooks to run after setup. */
function applyOverriddenHooks(component: Box): (() => void)[] {
  if (isLegacy) return []
  const target = component as Options
  const isOwn = (method: string): boolean => Boolean(target[method]) && !builtinMethods.has(target[method])
  const updates: (() => void)[] = []
  for (const { name, builtin, apply, update } of component.$configs.values()) {
    if (!builtin || target[name] === null || target[name] === undefined) continue
    if (!isModern && PLAIN_IN_CLASSIC.has(name) && !isRedeclared(component.self, name)) continue
    if (isOwn(apply)) target[name] = target[apply](target[name])
    if (isOwn(update)) updates.push(() => target[update](target[name]))
  }
  return updates
}

/** Whether one of the application's classes has a built-in config in its own `config` block. */
function isRedeclared(cls: Foreign, name: string): boolean {
  let builtin = cls
  while (!Object.hasOwn(builtin, '$builtin')) builtin = Object.getPrototypeOf(builtin)
  return cls.prototype.$configs.get(name) !== builtin.prototype.$configs.get(name)
}
