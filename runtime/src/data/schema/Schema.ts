import { Base } from '../../class/Base'
import type { Configured } from '../../class/config'
import { createTyped } from '../../class/create'
import { builtin } from '../../class/define'
import { isPlainObject, mergeValues } from '../../class/plain'
import { Inflector } from '../../util/Inflector'
import type { Callback, Foreign, Options } from '../../types'
import type { ModelClass } from '../Model'
import { declarationOf } from '../model/shape'
import { associationsOf, type PendingAssociation } from './associations'
import { lowerFirst } from './naming'

const schemas = new Map<string, Schema>()

const FORMATS: Record<string, Callback> = {
  uncapitalize: lowerFirst,
  lowercase: text => text.toLowerCase(),
  uppercase: text => text.toUpperCase(),
  pluralize: text => Inflector.pluralize(text),
}

const config = {
  namespace: null as string | null,
  urlPrefix: '',
  defaultIdentifier: null as Foreign,
  proxy: { type: 'ajax', url: '{prefix}/{entityName}' } as Foreign,
}

export interface Schema extends Configured<typeof config> {}

/** A set of models, which knows them by their short names and links their associations. */
export class Schema extends Base {
  static {
    builtin(this, 'Ext.data.schema.Schema', { alias: 'schema.default', config, values: { isSchema: true, id: null } })
  }

  declare entities: Map<string, ModelClass>
  /** Associations whose other model has not been defined yet. */
  declare waiting: PendingAssociation[]

  /** The schema for an id, or for a config, which is applied to it. */
  static get(given: Foreign = 'default'): Schema {
    if (given.isSchema) return given
    const { id = 'default', type, ...settings } = typeof given === 'string' ? ({ id: given } as Options) : given
    if (!schemas.has(id) || type) schemas.set(id, createTyped('schema', { type, id }, Schema))
    return schemas.get(id)!.setConfig(settings)
  }

  static findEntity(name: string): ModelClass | undefined {
    return [...schemas.values()].map(schema => schema.getEntity(name)).find(Boolean) ?? undefined
  }

  static lookupEntity(given: Foreign): ModelClass | undefined {
    return typeof given === 'string' ? Schema.findEntity(given) : given.isModel ? given.self : given
  }

  construct(given?: Options): void {
    this.entities = new Map()
    this.waiting = []
    this.initConfig(given)
  }

  applyNamespace(namespace: string | null): string | null {
    return namespace && namespace.replace(/\.?$/, '.')
  }

  applyProxy(proxy: Foreign): Options {
    return mergeValues(config.proxy, typeof proxy === 'string' ? { type: proxy } : proxy) as Options
  }

  addEntity(cls: ModelClass): void {
    const declaration = declarationOf(cls)
    declaration.entityName ??= this.getEntityName(cls)
    for (const name of [cls.$className, declaration.entityName]) if (name) this.entities.set(name, cls)
    this.waiting = [...this.waiting, ...associationsOf(cls)].filter(({ target, link }) => {
      const other = typeof target === 'string' ? this.getEntity(target) : target
      if (other) link(other)
      return !other
    })
  }

  getEntityName(given: Foreign): string | null {
    const name: string | null = given.$className
    return name && this.namespace && name.startsWith(this.namespace) ? name.slice(this.namespace.length) : name
  }

  getEntity(name: string): ModelClass | null {
    return this.entities.get(name) ?? null
  }

  hasAssociations(cls: ModelClass): boolean {
    return Object.keys(cls.associations).length > 0
  }

  hasEntity(name: string): boolean {
    return this.entities.has(name)
  }

  eachEntity(fn: Callback, scope?: Foreign): void {
    ;[...new Set(this.entities.values())].some(cls => fn.call(scope, cls.entityName, cls) === false)
  }

  /** The default proxy config of a model, with its names filled in. */
  constructProxy(cls: ModelClass): Options {
    const names: Options = { prefix: this.urlPrefix, entityName: cls.entityName ?? '', idProperty: cls.idProperty }
    const fill = (value: Foreign): Foreign => {
      if (isPlainObject(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fill(item)]))
      if (typeof value !== 'string') return value
      return value.replace(/\{(\w+)(?::(\w+))?\}/g, (_, name, format) => (FORMATS[format] ?? String)(names[name] ?? ''))
    }
    return fill(this.getProxy())
  }
}

export const ModelManager = { getModel: Schema.lookupEntity, get: Schema.lookupEntity }
