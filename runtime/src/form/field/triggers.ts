// Reads the ways in which each generation of Ext declares a field's triggers.
import { createTyped } from '../../class/create'
import type { Foreign, Options } from '../../types'
import { FieldTrigger } from './FieldTrigger'

/** The modern toolkit's triggers that differ only in their icon. */
const PLAIN_TYPES = new Set(['clear', 'search', 'date', 'time', 'expand', 'reveal', 'spinup', 'spindown'])

/** Builds triggers from a map by name, keeping those that are built already. */
export function createTriggers(field: Foreign, declared: Options): Record<string, FieldTrigger> {
  const entries = Object.entries(declared).filter(([, given]) => given)
  return Object.fromEntries(entries.map(([id, given]) => [id, createTrigger(field, given).attachTo(field, id)]))
}

function createTrigger(field: Foreign, given: Foreign): FieldTrigger {
  const config = typeof given === 'string' ? { type: given } : given
  if (given.isTrigger || !PLAIN_TYPES.has(config.type)) return createTyped('trigger', config, FieldTrigger)
  const handler = config.type === 'clear' ? () => field.onClearIconTap() : null
  return new FieldTrigger({ cls: `x-form-${config.type}-trigger`, handler, ...config })
}

/** Before Ext 5, triggers are numbered properties: `trigger1Cls` or `trigger1Class`, and `onTrigger1Click`. */
export function numberedTriggers(field: Options): Options {
  const triggers: Options = {}
  for (let number = 1; ; number += 1) {
    const own = field[`trigger${number}Cls`] ?? field[`trigger${number}Class`]
    if (own === undefined && number > 1) return triggers
    triggers[number === 1 ? 'picker' : `trigger${number}`] = {
      cls: own ?? field.triggerClass ?? field.triggerCls,
      hidden: Boolean(field[`hideTrigger${number}`]),
      handler: (...args: unknown[]) => (field[`onTrigger${number}Click`] ?? field.onTriggerClick).apply(field, args),
    }
  }
}
