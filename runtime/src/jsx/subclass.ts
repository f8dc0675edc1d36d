import type { Class } from '../class/Base'
import { type Declaration, defineUnlisted } from '../class/define'
import type { Callback } from '../types'
import { forwardMethods } from './ViewRef'

/**
 * A class for one instance of a function view, or of its controller. What the function declares then relates to the
 * parent and to the instance's config exactly as the body of an Ext class does.
 */
export function subclass(
  parent: Class,
  name: string | null,
  declaration: Declaration,
  methods: Record<string, Callback>,
): Class {
  const cls = class extends parent {}
  forwardMethods(cls, methods)
  defineUnlisted(cls, name, declaration)
  return cls
}
