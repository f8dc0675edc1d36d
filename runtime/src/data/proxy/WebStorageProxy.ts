import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { isTouch } from '../../edition'
import { Json } from '../../lang/Json'
import type { Foreign, Options } from '../../types'
import { Filter } from '../../util/Filter'
import type { Model } from '../Model'
import type { Operation } from '../operation/Operation'
import { ResultSet } from '../reader/ResultSet'
import { assemble } from '../state/liveRecord'
import { sortRecords } from '../store/ordering'
import { ClientProxy } from './DataProxy'

const config = { id: undefined as string | undefined, enablePagingParams: false }

export interface WebStorageProxy extends Configured<typeof config> {}

/** Keeps records in the browser, under the keys that Ext uses, so that what users have saved stays readable. */
export class WebStorageProxy extends ClientProxy {
  static {
    builtin(this, 'Ext.data.proxy.WebStorage', { alternateClassName: 'Ext.data.WebStorageProxy', config })
  }

  construct(given?: Options): void {
    super.construct(given)
    if (!this.id) throw new Error(`${this.$className} needs an id`)
  }

  getStorageObject(): Storage {
    throw new Error(`${this.$className} has no getStorageObject method`)
  }

  create(operation: Operation): void {
    for (const record of operation.getRecords()) {
      if (record.phantom && !record.self.identifier.isUnique && isGenerated(record)) record.setId(this.getNextId())
      if (record.get('parentId') !== undefined && 'childNodes' in record)
        this.getStorageObject().setItem(this.getTreeKey(), 'true')
    }
    this.update(operation)
  }

  update(operation: Operation): void {
    const ids = new Set(this.getIds().map(String))
    for (const record of operation.getRecords()) {
      this.setRecord(record)
      ids.add(String(record.id))
      record.commit()
    }
    this.setIds([...ids])
    operation.setSuccessful(true)
  }

  erase(operation: Operation): void {
    const withDescendants = (record: Foreign): Model[] => [
      record,
      ...(record.childNodes ?? []).flatMap(withDescendants),
    ]
    const gone = operation
      .getRecords()
      .flatMap(withDescendants)
      .map(record => String(record.id))
    for (const id of gone) this.getStorageObject().removeItem(this.getRecordKey(id))
    this.setIds(this.getIds().filter(id => !gone.includes(String(id))))
    for (const record of operation.getRecords()) record.setErased()
    operation.setSuccessful(true)
  }

  read(operation: Operation): void {
    const { id, filters = [], sorters = [], start = 0, limit, recordCreator } = operation
    const isTree = Boolean(this.getStorageObject().getItem(this.getTreeKey()))
    const wanted = id === undefined || isTree ? this.getIds() : [id]
    const stored = wanted.map(each => this.getRecord(each)).filter(row => row !== null)
    if (id !== undefined && !isTree && !stored.length) return operation.setException('Unable to load records')
    const create = (row: Options): Model => (recordCreator ? recordCreator(row, this.model) : new this.model(row))
    const all = assemble(() => (isTree ? nest(stored, this.model.idProperty) : stored).map(create))
    const matches = sortRecords(all, sorters).filter(Filter.createFilterFn(filters))
    // Sencha Touch pages its storage only when asked to.
    const isPaged = limit && !isTree && (!isTouch || this.enablePagingParams)
    const records = isPaged ? matches.slice(start, start + limit) : matches
    operation.process(new ResultSet({ records, total: records.length, success: true }))
  }

  getRecord(id: Foreign): Options | null {
    const text = this.getStorageObject().getItem(this.getRecordKey(id))
    return text === null ? null : { ...Json.decode(text), [this.model.idProperty]: id }
  }

  setRecord(record: Model): void {
    const { [record.idProperty]: _id, ...data } = record.getData({ persist: true })
    for (const [name, value] of Object.entries(data)) {
      const field: Options | null = record.getField(name)
      if (value instanceof Date && field?.dateFormat) data[name] = field.serialize(value)
    }
    if (record.get('depth') === 1) delete data.parentId
    this.getStorageObject().setItem(this.getRecordKey(record.id), Json.encode(data))
  }

  getRecordKey(id: Foreign): string {
    return `${this.id}-${id?.isModel ? id.getId() : id}`
  }

  getRecordCounterKey(): string {
    return `${this.id}-counter`
  }

  getTreeKey(): string {
    return `${this.id}-tree`
  }

  getIds(): Foreign[] {
    const ids = this.getStorageObject().getItem(this.id!)?.split(',').filter(Boolean) ?? []
    return this.model?.idField.getType() === 'string' ? ids : ids.map(id => (/^-?\d+$/.test(id) ? Number(id) : id))
  }

  setIds(ids: Foreign[]): void {
    if (ids.length) this.getStorageObject().setItem(this.id!, ids.join(','))
    else this.getStorageObject().removeItem(this.id!)
  }

  getNextId(): Foreign {
    const storage = this.getStorageObject()
    const next = Number(storage.getItem(this.getRecordCounterKey())) + 1
    storage.setItem(this.getRecordCounterKey(), String(next))
    return next
  }

  clear(): void {
    const keys = [
      ...this.getIds().map(id => this.getRecordKey(id)),
      this.getRecordCounterKey(),
      this.getTreeKey(),
      this.id!,
    ]
    for (const key of keys) this.getStorageObject().removeItem(key)
  }
}

/** Whether the id is the one that the record was created with. */
function isGenerated(record: Model): boolean {
  return !record.isModified(record.idProperty)
}

/** Turns rows with a `parentId` into the top ones, with the others as their `children`. */
function nest(rows: Options[], idProperty: string): Options[] {
  const byId = new Map(rows.map(row => [String(row[idProperty]), Object.assign(row, row.leaf ? {} : { children: [] })]))
  for (const row of rows) (byId.get(String(row.parentId)) as Options)?.children?.push(row)
  return rows.filter(row => !byId.has(String(row.parentId)))
}

export class LocalStorageProxy extends WebStorageProxy {
  static {
    builtin(this, 'Ext.data.proxy.LocalStorage', {
      alternateClassName: 'Ext.data.LocalStorageProxy',
      alias: 'proxy.localstorage',
    })
  }

  getStorageObject(): Storage {
    return localStorage
  }
}

export class SessionStorageProxy extends WebStorageProxy {
  static {
    builtin(this, 'Ext.data.proxy.SessionStorage', {
      alternateClassName: 'Ext.data.SessionStorageProxy',
      alias: 'proxy.sessionstorage',
    })
  }

  getStorageObject(): Storage {
    return sessionStorage
  }
}
