import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { Observable } from '../../class/Observable'
import { isLegacy } from '../../edition'
import type { Callback, Foreign, Options } from '../../types'
import type { DataField } from '../field/DataField'
import { legacyReaderConfig, readLegacyRecord } from '../legacy/reading'
import type { Model, ModelClass } from '../Model'
import { implicitModel, lookupModel } from '../model/implicitModel'
import { assemble } from '../state/liveRecord'
import { toTransform } from '../transform'
import { ResultSet } from './ResultSet'

const config = {
  rootProperty: '' as Foreign,
  totalProperty: 'total' as Foreign,
  successProperty: 'success' as Foreign,
  messageProperty: '' as Foreign,
  typeProperty: '' as Foreign,
  implicitIncludes: true,
  readRecordsOnFailure: true,
  keepRawData: true,
  preserveRawData: false,
  transform: null as Foreign,
  model: null as unknown as ModelClass,
  proxy: null as Foreign,
}

export interface DataReader extends Configured<typeof config> {}

type Mappings = [name: string, read: Callback][]

/** Turns a server's reply into records. Subclasses know a format. */
export class DataReader extends Observable {
  static {
    builtin(this, 'Ext.data.reader.Reader', {
      alternateClassName: ['Ext.data.Reader', 'Ext.data.DataReader'],
      alias: 'reader.base',
      config,
      values: { isReader: true, root: undefined, idProperty: undefined, fields: undefined },
      readElsewhere: ['type'],
      moot: ['keepRawData'],
    })
  }

  declare root?: Foreign
  declare idProperty?: Foreign
  declare rawData?: Foreign
  declare jsonData?: Foreign
  declare metaData?: Options
  /** In Ext 3, the config as it was given. */
  declare meta?: Options

  /** Ext 3 passes the fields or the record class as a second argument. */
  construct(given?: Options, recordType?: Foreign): void {
    super.construct(isLegacy ? legacyReaderConfig(this, given ?? {}, recordType) : given)
    // Before Ext 5 the root's config had a shorter name.
    if (this.root && !this.rootProperty) this.setRootProperty(this.root)
  }

  get recordType(): ModelClass {
    return this.model
  }

  applyModel(model: Foreign): ModelClass {
    return model && lookupModel(model)
  }

  applyTransform(transform: Foreign): Callback | null {
    return toTransform(transform, this)
  }

  read(response: Foreign, options?: Options): ResultSet {
    if (!response || response.responseText === '') return this.getNullResultSet()
    const data = response.responseText === undefined ? response : this.getResponseData(response)
    if (data?.isResultSet) return data
    if (data?.$readError) return new ResultSet({ total: 0, records: [], success: false, message: data.message })
    return data ? this.readRecords(data, options) : this.getNullResultSet()
  }

  getNullResultSet(): ResultSet {
    return new ResultSet({ total: 0, records: [], success: true, message: '' })
  }

  createReadError(message: string): Options {
    return { $readError: true, message }
  }

  getResponseData(response: Foreign): Foreign {
    return response
  }

  readRecords(given: Foreign, options?: Options): ResultSet {
    const transformed = this.transform ? this.transform(given) : given
    this.rawData = this.jsonData = transformed
    const data = this.getData(transformed)
    const isList = Array.isArray(data)
    const flag = isList ? undefined : this.getSuccess(data)
    const success = flag !== false && flag !== 'false'
    const message = this.messageProperty ? this.getMessage(data) : null
    const root = success || this.readRecordsOnFailure ? (isList ? data : this.getRoot(data)) : undefined
    const records = root ? assemble(() => this.extractData(root, options)) : []
    const total = parseInt(isList || !root ? '' : this.getTotal(data), 10)
    return new ResultSet({ total: total || records.length, records, success, message })
  }

  getData(data: Foreign): Foreign {
    return data
  }

  getRoot(data: Foreign): Foreign {
    return this.rootProperty ? this.createAccessor(this.rootProperty).call(this, data) : data
  }

  getTotal(data: Foreign): Foreign {
    return this.totalProperty ? this.createAccessor(this.totalProperty).call(this, data) : undefined
  }

  getSuccess(data: Foreign): Foreign {
    return this.successProperty ? this.createAccessor(this.successProperty).call(this, data) : undefined
  }

  getMessage(data: Foreign): Foreign {
    return this.createAccessor(this.messageProperty).call(this, data)
  }

  /** A function that reads one property or path from raw data. */
  createAccessor(path: Foreign): Callback {
    return typeof path === 'function' ? path : raw => raw?.[path]
  }

  /** The function that reads a field from a row, unless the row has it under the field's name. */
  createFieldAccessor(field: DataField): Callback | undefined {
    return field.hasMapping() ? this.createAccessor(field.mapping) : undefined
  }

  extractData(root: Foreign, options?: Options): Model[] {
    const base: ModelClass = options?.model ? lookupModel(options.model) : (this.model ??= implicitModel([]))
    const mappingsByClass = new Map<ModelClass, Mappings>()
    return (Array.isArray(root) ? root : [root]).map(row => {
      if (row?.isModel) return row
      const cls = (this.typeProperty && this.getChildType(base.schema, row, this.typeProperty)) || base
      if (!mappingsByClass.has(cls)) mappingsByClass.set(cls, this.getFieldExtractorInfo(cls))
      return this.extractRecord(row, options, cls, this.implicitIncludes, mappingsByClass.get(cls)!)
    })
  }

  /** The model that a row names. */
  getChildType(_schema: unknown, row: Foreign, property: Foreign): ModelClass | undefined {
    const name = typeof property === 'function' ? property.call(this, row) : row[property.name ?? property]
    return name ? lookupModel(property.namespace ? `${property.namespace}.${name}` : name) : undefined
  }

  getFieldExtractorInfo(cls: ModelClass): Mappings {
    return cls.fields.flatMap((field): Mappings => {
      const read = this.createFieldAccessor(field)
      return read ? [[field.name, read]] : []
    })
  }

  extractRecord(
    row: Foreign,
    options: Options | undefined,
    cls: ModelClass,
    includes: boolean,
    mappings: Mappings,
  ): Model {
    const data = this.extractModelData(row, mappings)
    if (Array.isArray(row)) fillByPosition(data, row, cls)
    if (isLegacy) return readLegacyRecord(this, cls, row, data)
    const record = options?.recordCreator ? options.recordCreator.call(this, data, cls) : new cls(data)
    if (!record.isModel) return record
    record.raw = row
    if (includes && record.$associations) this.readAssociated(record, row, options)
    record.onLoad?.()
    return record
  }

  /** As in Ext, the row itself becomes the record's data. */
  extractModelData(row: Foreign, mappings: Mappings): Options {
    const data = row?.constructor !== Object ? {} : this.preserveRawData ? { ...row } : row
    if (!mappings.length) return data
    const values = mappings.map(([, read]) => read(row, this))
    mappings.forEach(([name], index) => values[index] === undefined || (data[name] = values[index]))
    return data
  }

  readAssociated(record: Model, row: Foreign, options?: Options): void {
    for (const role of Object.values(record.associations)) role.read(record, row, this, options)
  }

  onMetaChange(meta: Options): void {
    const { fields, root, idProperty, ...rest } = (this.metaData = meta)
    for (const name of Object.keys(config)) if (name in rest) this.setConfig(name, rest[name])
    if (root) this.setRootProperty(root)
    if (isLegacy) this.meta = { ...this.meta, ...meta }
    if (fields) {
      const parent = this.model?.$className ? this.model : this.model && Object.getPrototypeOf(this.model)
      const model = implicitModel(fields, parent ?? undefined, idProperty && { idProperty })
      this.setModel(model)
      this.proxy?.setModel(model)
    }
  }
}

function fillByPosition(data: Options, row: unknown[], cls: ModelClass): void {
  for (const field of cls.fields) {
    if (!field.hasMapping() && row[field.ordinal] !== undefined) data[field.name] = row[field.ordinal]
  }
}
