// What a model class declares, and the fields that follow from it and from its parents.
import { toList } from '../../class/plain'
import { isLegacy, isTouch } from '../../edition'
import type { Foreign, Options } from '../../types'
import type { DataField } from '../field/DataField'
import { createField } from '../field/types'
import type { Model, ModelClass } from '../Model'
import { createIdGenerator, IdGenerator } from './identifiers'

export interface Shape {
  fields: DataField[]
  fieldsMap: Record<string, DataField>
  idField: DataField
  /** The fields that convert or have a default, each after those that it depends on. */
  computed: DataField[]
  /** Those among them that follow other fields. */
  dependent: DataField[]
}

const declarations = new WeakMap<object, Options>()
const generators = new WeakMap<object, IdGenerator>()
let shapes = new WeakMap<object, Shape>()
let anonymousModels = 0

export const parentOf = (cls: ModelClass): ModelClass | undefined => {
  const parent = Object.getPrototypeOf(cls)
  return parent.prototype?.isModel ? parent : undefined
}

/** What this very class declares, without its parents. */
export function declarationOf(cls: ModelClass): Options {
  if (!declarations.has(cls)) declarations.set(cls, {})
  return declarations.get(cls)!
}

/** The nearest declaration of `name` in the class's chain. */
export function inheritedSetting(cls: ModelClass | undefined, name: string): Foreign {
  return cls && (declarationOf(cls)[name] ?? inheritedSetting(parentOf(cls), name))
}

/** Built on first use, because a field's type may be defined after the model. */
export function shapeOf(cls: ModelClass): Shape {
  let shape = shapes.get(cls)
  if (!shape) shapes.set(cls, (shape = buildShape(cls)))
  return shape
}

/** Adds fields to a class and its subclasses, and removes those in `removed`, or all if that is true. */
export function changeFields(cls: ModelClass, added: Foreign, removed?: string[] | true | null): void {
  const declaration = declarationOf(cls)
  const gone = removed === true ? shapeOf(cls).fields.map(field => field.name) : (removed ?? [])
  const kept = toList(declaration.fields).filter(field => !gone.includes(field.name ?? field))
  declaration.fields = [...kept, ...toList(added)]
  declaration.removedFields = [...(declaration.removedFields ?? []), ...gone]
  reshape(cls)
}

/** Forgets what has been worked out from a class's declaration, for its subclasses too. */
export function reshape(cls: ModelClass): void {
  if (shapes.has(cls)) shapes = new WeakMap()
}

export function generatorOf(cls: ModelClass): IdGenerator {
  if (!generators.has(cls)) generators.set(cls, createGenerator(cls))
  return generators.get(cls)!
}

export function createGenerator(cls: ModelClass): IdGenerator {
  const declared = inheritedSetting(cls, 'identifier') ?? cls.schema.getDefaultIdentifier()
  if (declared) return createIdGenerator(declared)
  if (isLegacy || isTouch) return createIdGenerator({ id: 'ext-record', prefix: 'ext-record-' })
  return new IdGenerator({ prefix: `${cls.entityName ?? `extModel${++anonymousModels}`}-` })
}

function declaredFields(cls: ModelClass | undefined): Map<string, Foreign> {
  if (!cls) return new Map()
  const inherited = [...declaredFields(parentOf(cls))]
  const { fields: own, removedFields = [], isEntity } = declarationOf(cls)
  const { idProperty, versionProperty } = cls.prototype
  const generated = { name: idProperty, generated: true }
  const declaresId = toList(own).some(field => (field?.name ?? field) === idProperty)
  const fields = new Map<string, Foreign>()
  for (const [name, field] of inherited) {
    // A parent's generated id field makes way for the one that `idProperty` asks for.
    if (!field.generated || name === idProperty) fields.set(name, field)
    else if (!declaresId && !inherited.some(([other]) => other === idProperty)) fields.set(idProperty, generated)
  }
  for (const name of removedFields) fields.delete(name)
  for (const field of toList(own).filter(Boolean)) fields.set(field.name ?? field, field)
  if (isEntity && !isLegacy && !fields.has(idProperty)) fields.set(idProperty, generated)
  if (versionProperty && !fields.has(versionProperty))
    fields.set(versionProperty, { name: versionProperty, type: 'int' })
  return fields
}

function buildShape(cls: ModelClass): Shape {
  const { idProperty, versionProperty } = cls.prototype
  const declared = declaredFields(cls)
  const fallbacks: Options[] = inheritedSetting(cls, 'fallbackFields') ?? []
  const fields = [...declared.values(), ...fallbacks.filter(field => !declared.has(field.name))].map(createField)
  const fieldsMap: Shape['fieldsMap'] = Object.create(null)
  fields.forEach((field, ordinal) => {
    fieldsMap[field.name] = Object.assign(field, { ordinal, owner: cls })
    exposeField(cls.prototype, field.name)
  })
  const idField = fieldsMap[idProperty] ?? createField({ name: idProperty, generated: true })
  if (!isLegacy) Object.assign(idField, { allowNull: true, critical: true, identifier: true, defaultValue: null })
  if (versionProperty) Object.assign(fieldsMap[versionProperty], { critical: true, defaultValue: 1 })
  for (const role of Object.values(cls.associations)) {
    const field = role.isMany ? undefined : fieldsMap[role.keyName!]
    if (field?.reference) field.reference = role
  }
  attachValidators(cls, fieldsMap)

  const computed = inDependencyOrder(fields, fieldsMap).filter(
    field => field.convert || field.defaultValue !== undefined,
  )
  return { fields, fieldsMap, idField, computed, dependent: computed.filter(field => field.depends) }
}

function attachValidators(cls: ModelClass | undefined, fieldsMap: Shape['fieldsMap']): void {
  if (!cls) return
  attachValidators(parentOf(cls), fieldsMap)
  const { validators, validations } = declarationOf(cls)
  const declared = validators ?? validations ?? {}
  const pairs: [string, Foreign][] = Array.isArray(declared)
    ? declared.map(each => [each.field ?? each.name, each])
    : Object.entries(declared)
  for (const [name, list] of pairs) {
    const field = fieldsMap[name]
    if (field) field.$modelValidators = [...(field.$modelValidators ?? []), ...toList(list)]
  }
}

function inDependencyOrder(fields: DataField[], fieldsMap: Shape['fieldsMap']): DataField[] {
  const ordered = new Set<DataField>()
  const visit = (field: DataField, path: DataField[]): void => {
    if (path.includes(field)) {
      throw new Error(`Fields depend on each other: ${[...path, field].map(each => each.name).join(' -> ')}`)
    }
    for (const name of field.depends ?? []) {
      if (fieldsMap[name] && name !== field.name) visit(fieldsMap[name], [...path, field])
    }
    ordered.add(field)
  }
  // A converter that takes the record but names no dependencies may read any field, so it runs last.
  const readsAnything = (field: DataField): boolean => field.calculated && !field.depends
  for (const field of fields) if (!field.calculated && !field.depends) ordered.add(field)
  for (const field of fields) if (!readsAnything(field)) visit(field, [])
  return [...new Set([...ordered, ...fields])]
}

/** Makes `record.name` read the field. Assigning to it makes a plain property, as it does in Ext. */
function exposeField(prototype: Model, name: string): void {
  if (name in prototype) return
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Model): unknown {
      return this.$live && this.get(name)
    },
    set(this: Model, value: unknown) {
      Object.defineProperty(this, name, { value, writable: true, configurable: true, enumerable: true })
    },
  })
}
