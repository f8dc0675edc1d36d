import { Base } from '../../class/Base'
import { builtin } from '../../class/define'
import { onExtended } from '../../class/mixins'
import { isLegacy, isTouch } from '../../edition'
import type { Foreign, Options } from '../../types'
import { MixedCollection } from '../../util/MixedCollection'
import type { DataField } from '../field/DataField'
import type { ModelClass } from '../Model'
import type { DataProxy } from '../proxy/DataProxy'
import type { Role } from '../schema/Role'
import { Schema } from '../schema/Schema'
import type { IdGenerator } from './identifiers'
import { assignProxy, proxyOf } from './persistence'
import { changeFields, declarationOf, generatorOf, inheritedSetting, shapeOf } from './shape'

/** Declarations that the class digests. Under these names its records give the result. */
const DIGESTED = ['fields', 'proxy', 'schema', 'identifier', 'associations', 'entityName']

const NO_ROLES = Object.freeze({})

/** The side of a model that describes its class: fields, proxy, schema and associations. */
export class ModelType extends Base {
  static {
    builtin(this, 'Ext.data.ModelType', {
      values: {
        isModel: true,
        isEntity: true,
        idProperty: 'id',
        clientIdProperty: null,
        versionProperty: null,
        validators: null,
        validations: null,
        belongsTo: null,
        hasMany: null,
        hasOne: null,
        manyToMany: null,
      },
      moot: ['useCache'],
    })
    onExtended(this, digest)
  }

  declare isModel: boolean
  declare idProperty: string
  declare clientIdProperty: string | null
  declare versionProperty: string | null
  declare $associations?: Record<string, Role>

  static get schema(): Schema {
    return inheritedSetting(asModel(this), 'schema') ?? Schema.get('default')
  }

  static get entityName(): string | null {
    return declarationOf(asModel(this)).entityName ?? null
  }

  static get idProperty(): string {
    return this.prototype.idProperty
  }

  static get idField(): DataField {
    return shapeOf(asModel(this)).idField
  }

  static get identifier(): IdGenerator {
    return generatorOf(asModel(this))
  }

  static get fields(): DataField[] {
    return shapeOf(asModel(this)).fields
  }

  static get fieldsMap(): Record<string, DataField> {
    return shapeOf(asModel(this)).fieldsMap
  }

  /** What subclasses of readers hand to `getFieldExtractorInfo`. */
  static get fieldExtractors(): ModelClass {
    return asModel(this)
  }

  static get associations(): Record<string, Role> {
    return this.prototype.associations
  }

  static get proxy(): DataProxy {
    return this.getProxy()
  }

  static getFields(): DataField[] {
    return this.fields
  }

  static getFieldsMap(): Record<string, DataField> {
    return this.fieldsMap
  }

  static getField(name: string): DataField | null {
    return this.fieldsMap[name] ?? null
  }

  static addFields(fields: Foreign): void {
    changeFields(asModel(this), fields)
  }

  static removeFields(names: string[] | true): void {
    changeFields(asModel(this), null, names)
  }

  static replaceFields(fields: Foreign, removed?: string[] | true): void {
    changeFields(asModel(this), fields, removed)
  }

  static setFields(fields: Foreign): void {
    changeFields(asModel(this), fields, true)
  }

  static getProxy(): DataProxy {
    return proxyOf(asModel(this))
  }

  static setProxy(proxy: Foreign): DataProxy {
    return assignProxy(asModel(this), proxy)
  }

  /** An array, which before Ext 5 was a collection. */
  get fields(): Foreign {
    if (!isLegacy && !isTouch) return this.self.fields
    const fields = new MixedCollection(false, (field: DataField) => field.name)
    fields.addAll(this.self.fields)
    fields.on('add', (_index: number, field: Foreign) => this.self.addFields(field))
    return fields
  }

  set fields(fields: Foreign) {
    this.self.setFields(fields.items ?? fields)
  }

  get fieldsMap(): Record<string, DataField> {
    return this.self.fieldsMap
  }

  get idField(): DataField {
    return this.self.idField
  }

  get identifier(): IdGenerator {
    return this.self.identifier
  }

  get schema(): Schema {
    return this.self.schema
  }

  get entityName(): string | null {
    return this.self.entityName
  }

  get modelName(): string {
    return this.$className
  }

  /** The roles by name, the inherited ones included. */
  get associations(): Record<string, Role> {
    return this.$associations ?? NO_ROLES
  }

  get proxy(): DataProxy {
    return this.getProxy()
  }

  set proxy(proxy: Foreign) {
    this.setProxy(proxy)
  }

  getFields(): Foreign {
    return this.fields
  }

  getFieldsMap(): Record<string, DataField> {
    return this.fieldsMap
  }

  getField(name: string): DataField | null {
    return this.self.getField(name)
  }

  getCriticalFields(): DataField[] {
    return this.self.fields.filter((field: DataField) => field.critical)
  }

  getTransientFields(): DataField[] {
    return this.self.fields.filter((field: DataField) => !field.persist)
  }

  getIdProperty(): string {
    return this.idProperty
  }

  getProxy(): DataProxy {
    return this.self.getProxy()
  }

  setProxy(proxy: Foreign): DataProxy {
    return this.self.setProxy(proxy)
  }
}

/** Takes what describes a model out of a subclass's body, before the rest goes onto its prototype. */
function digest(cls: Foreign, body: Options): void {
  // Touch declares everything under `config`. A record has no configs, so the others become plain values.
  const own: Options = {}
  for (const [name, value] of Object.entries(body.config ?? {})) {
    if (DIGESTED.includes(name) || name in ModelType.prototype) body[name] = value
    else body[`_${name}`] = own[name] = value
  }
  body.config = own
  const declared = Object.assign(declarationOf(cls), body, { isEntity: true })
  for (const name of DIGESTED) {
    // The hooks of the application's base models may still read and change these.
    const access = { get: () => declared[name], set: (value: unknown) => (declared[name] = value) }
    Object.defineProperty(body, name, { ...access, enumerable: false })
  }
  declared.schema &&= Schema.get(declared.schema)
  cls.schema.addEntity(cls)
}

function asModel(cls: typeof ModelType): ModelClass {
  return cls as ModelClass
}
