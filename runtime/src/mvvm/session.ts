import { createTyped } from '../class/create'
import { Session } from '../data/Session'
import type { Foreign } from '../types'

/** Reads a `session` config: an instance, a config, or true for a new one, which is a child of `parent`. */
export function toSession(declared: Foreign, parent?: Foreign): Foreign {
  return createTyped(
    'session',
    declared === true ? {} : declared,
    Session,
    parent && { parent, schema: parent.getSchema() },
  )
}
