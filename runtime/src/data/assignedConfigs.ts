import type { Base } from '../class/Base'
import type { Options } from '../types'

/** Takes back the configs that a subclass's constructor has assigned as plain properties, so that their setters can run. */
export function takeAssignedConfigs(instance: Base, except?: string): Options {
  const assigned = Object.entries(instance).filter(([name]) => instance.$configs.has(name) && name !== except)
  for (const [name] of assigned) delete (instance as Options)[name]
  return Object.fromEntries(assigned)
}
