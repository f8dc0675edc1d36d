// `responsiveConfig`: configs that follow the size and orientation of the window.
import { builtin } from '../class/define'
import { platformOverrides } from '../class/platform'
import { ComponentPlugin } from '../class/Plugin'
import { onPageResize, pageSize } from '../env/page'
import { platformTags } from '../env/platformTags'
import type { Foreign, Options } from '../types'

const followers = new Map<Foreign, Options>()
const formulas: Options = {}

/** Puts the configs whose rules hold now on a component that is being set up, and keeps them current. */
export function followWindow(component: Foreign): void {
  Object.assign(formulas, component.responsiveFormulas)
  const values = currentValues(component)
  for (const [name, value] of Object.entries(values)) {
    if (component.$configs.get(name)?.builtin === false) component.$pending.set(name, value)
    else if (name === 'visible') component.hidden = !value
    else component[name] = value
  }
  followers.set(component, values)
  onPageResize(respond)
}

export function stopFollowingWindow(component: Foreign): void {
  followers.delete(component)
}

function respond(): void {
  for (const [component, before] of followers) {
    const values = currentValues(component)
    followers.set(component, values)
    for (const name in values) if (!isSame(values[name], before[name])) component.setConfig(name, values[name])
  }
}

function isSame(first: Foreign, second: Foreign): boolean {
  if (first?.constructor !== Object || second?.constructor !== Object) return first === second
  return Object.keys({ ...first, ...second }).every(key => isSame(first[key], second[key]))
}

function currentValues(component: Foreign): Options {
  const { width, height } = pageSize()
  const [wide, tall] = [width > height, width < height]
  const facts: Options = { ...platformTags, platform: platformTags, width, height, wide, tall }
  Object.assign(facts, { landscape: !tall, portrait: tall })
  for (const [name, formula] of Object.entries(formulas)) {
    facts[name] =
      typeof formula === 'function' ? formula(facts) : platformOverrides({ [formula]: { holds: true } }, facts).holds
  }
  return platformOverrides(component.responsiveConfig, facts)
}

/** Every component follows its `responsiveConfig`, so the plugin that used to switch that on has nothing to do. */
export class ResponsivePlugin extends ComponentPlugin {
  static {
    builtin(this, 'Ext.plugin.Responsive', { alternateClassName: 'Ext.mixin.Responsive', alias: 'plugin.responsive' })
  }
}
