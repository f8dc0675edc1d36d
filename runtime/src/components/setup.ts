// Steps of a component's construction that come before `initComponent`.
import { builtinMethods } from '../class/config'
import { mergeValues } from '../class/plain'
import { platformOverrides } from '../class/platform'
import { isLegacy, isModern } from '../edition'
import type { Foreign, Options } from '../types'
import type { Box } from './Box'

/** The classic toolkit has plain properties of these names, so an application's `updateRecord` there is no hook. */
const PLAIN_IN_CLASSIC = new Set(
  'record layout items style html width height tpl cls hidden disabled menu tooltip'.split(' '),
)

/** The config that a component is built from, given what its constructor has received. */
export function normalizeConfig(given: Foreign): Options | undefined {
  if (given?.isAction) return { ...given.initialConfig, baseAction: given }
  if (typeof given === 'string' || given?.nodeType || given?.dom) return isLegacy ? { applyTo: given } : undefined
  if (!given?.platformConfig) return given ?? undefined
  return mergeValues(given, platformOverrides(given.platformConfig)) as Options
}

/** Runs the application's own `apply` hooks for built-in configs, and returns its `update` hooks to run after setup. */
export function applyOverriddenHooks(component: Box): (() => void)[] {
  if (isLegacy) return []
  const target = component as Options
  const isOwn = (method: string): boolean => Boolean(target[method]) && !builtinMethods.has(target[method])
  const updates: (() => void)[] = []
  for (const { name, builtin, apply, update } of component.$configs.values()) {
    if (!builtin || target[name] === null || target[name] === undefined) continue
    if (!isModern && PLAIN_IN_CLASSIC.has(name)) continue
    if (isOwn(apply)) target[name] = target[apply](target[name])
    if (isOwn(update)) updates.push(() => target[update](target[name]))
  }
  return updates
}

/** An Ext 2 or 3 config may name an element of the page as `el`, which then supplies the content. */
export function takeOwnElement(component: Box): void {
  if (!component.initialConfig.el) return
  component.contentEl ??= component.el
  delete component.el
}
