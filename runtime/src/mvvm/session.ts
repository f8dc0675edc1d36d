import { createTyped } from '../class/create'
import { Session } from '../data/Session'
import type { Foreign } from '../types'

/** Reads a `session` config: an instance, a config, or true for a new one. */
export function toSession(declared: Foreign): Foreign {
  return createTyped('session', declared === true ? {} : declared, Session)
}
