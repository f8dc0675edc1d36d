import { requireClass } from '../../class/create'
import { define } from '../../class/define'
import { classNamed } from '../../class/registry'
import type { Foreign, Options } from '../../types'
import type { ModelClass } from '../Model'

/** The nameless model of a store or reader that has only `fields`. */
export function implicitModel(fields: Foreign, parent: Foreign = 'Ext.data.Model', values?: Options): ModelClass {
  const cls = class extends requireClass(parent) {} as Foreign
  define(cls, null, { values: { fields, ...values } })
  return Object.assign(cls, { defaultProxy: 'memory' })
}

/** The model for a class, a class name or an entity name. */
export function lookupModel(given: Foreign): ModelClass {
  if (typeof given !== 'string') return given?.isModel ? given.self : given
  const named = classNamed(given)
  if (named?.prototype?.isModel) return named
  const entity = classNamed('Ext.data.schema.Schema')?.findEntity(given)
  if (!entity) throw new Error(`There is no model named "${given}"`)
  return entity
}
