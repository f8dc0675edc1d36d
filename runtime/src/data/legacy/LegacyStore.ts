import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import type { Callback, Foreign, Options } from '../../types'
import type { Sorter } from '../../util/Sorter'
import type { Model, ModelClass } from '../Model'
import { portionsOf } from '../operation/Batch'
import { AjaxProxy } from '../proxy/AjaxProxy'
import { ProxyStore } from '../store/ProxyStore'
import { read } from './requests'
import { write } from './writing'

/** The configs that a preset store hands to the reader that it builds. */
const READER_CONFIGS =
  'root record id idProperty idPath idIndex totalProperty totalRecords successProperty messageProperty'.split(' ')

/** What this class adds to a store. The catalog is read off the later dialect, where it is not the parent. */
export const LEGACY_MEMBERS = [
  ...READER_CONFIGS,
  ...`url method api baseParams paramNames sortInfo reader writer restful batch autoSave pruneModifiedRecords groupOnSort
  recordType snapshot totalLength setBaseParam setDefaultSort getSortState singleSort multiSort groupBy getGroupState`.split(
    /\s+/,
  ),
]

const PARAM_NAMES = { start: 'start', limit: 'limit', sort: 'sort', dir: 'dir' }

/** The store of Ext 2 and 3: it has its own reader, sends `baseParams`, and has one sort order and one filter. */
export class LegacyStore extends ProxyStore {
  static {
    builtin(this, 'Ext.data.LegacyStore', { values: { autoSave: true, batch: true, restful: false } })
  }

  declare url?: string
  declare baseParams: Options
  declare paramNames: Options
  declare sortInfo?: { field: string; direction: string }
  declare reader: Foreign
  declare writer: Foreign
  declare restful: boolean
  declare batch: boolean
  declare autoSave: boolean
  declare pruneModifiedRecords?: boolean
  declare groupOnSort?: boolean
  /** The records edited since their last commit, which stay listed when they leave the store. */
  declare modified: Model[]
  declare $readerType?: Foreign
  declare $saving: Set<Model>

  construct(given?: Options): void {
    const { fields, id, ...config } = given ?? {}
    const all: Options = Object.assign(Object.create(this), given)
    const meta = Object.fromEntries(READER_CONFIGS.map(name => [name, all[name]]))
    const reader = all.reader ?? (this.$readerType && new this.$readerType(meta, all.fields))
    const proxy =
      all.proxy ?? ((all.url || all.api) && new AjaxProxy({ url: all.url, api: all.api ?? {}, method: all.method }))
    this.modified = []
    this.$saving = new Set()
    const storeId = all.storeId ?? (typeof id === 'string' ? id : null)
    const model = reader?.model ?? all.model
    super.construct({ ...config, storeId, reader, model, fields: model ? null : fields, proxy: proxy || undefined })
  }

  loadAtStart(): void {
    this.fields = this.getModel().prototype.fields
    this.baseParams = { ...this.baseParams }
    this.paramNames = { ...PARAM_NAMES, ...this.paramNames }
    this.reader ??= this.getProxy().getReader()
    this.getProxy().setReader(this.reader)
    this.relayEvents(this.proxy, ['loadexception', 'exception'])
    if (this.sortInfo) this.setDefaultSort(this.sortInfo.field, this.sortInfo.direction)
    super.loadAtStart()
  }

  get recordType(): ModelClass {
    return this.getModel()
  }

  get snapshot(): Foreign {
    return this.isFiltered() ? this.getDataSource() : undefined
  }

  updateModel(model: ModelClass, old?: ModelClass): void {
    super.updateModel(model, old)
    this.fields = model?.prototype.fields
  }

  onMetaChange(proxy: Foreign, meta: Options): void {
    this.setModel(proxy.getModel())
    if (meta.sortInfo) this.setDefaultSort(meta.sortInfo.field, meta.sortInfo.direction)
    this.fireEvent('metachange', this, meta)
  }

  setBaseParam(name: string, value: unknown): void {
    this.baseParams[name] = value
  }

  load(given?: Options | Callback | null): boolean {
    const options: Options = { ...given }
    const { callback, scope, ...remembered } = options
    const { sortInfo, paramNames, groupField } = this
    this.lastOptions = remembered
    if (sortInfo && this.remoteSort) {
      options.params = { ...options.params, [paramNames.sort]: sortInfo.field, [paramNames.dir]: sortInfo.direction }
    }
    if (groupField && this.remoteGroup) Object.assign(this.baseParams, { groupBy: groupField, groupDir: this.groupDir })
    options.params ??= {}
    if (this.fireEvent('beforeload', this, options) === false) return false
    const { proxy } = this
    const action = this.writer && proxy.url && !this.restful && !proxy.api.read ? { xaction: 'read' } : {}
    const params = { ...this.baseParams, ...options.params, ...action }
    if (proxy.fireEvent('beforeload', proxy, params) === false) return false
    this.loading = true
    this.publishStatus()
    read(this, params, options, result => {
      if (this.destroyed) return
      this.loading = false
      if (result) return this.loadResult(result, options)
      this.publishStatus()
      callback?.call(scope ?? this, [], options, false)
    })
    return true
  }

  reload(options?: Options): boolean {
    return this.load({ ...this.lastOptions, ...options })
  }

  loadInlineData(data: Foreign): void {
    this.loadData(data)
  }

  loadData(data: Foreign, append?: boolean): void {
    this.loadResult(this.reader.readRecords(data), { add: append })
  }

  /** An application's reader or proxy may give a plain object as the result. */
  loadResult(result: Foreign, options: Options): void {
    const records: Model[] = result.records
    this.proxy.announceMetadata(result)
    if (options.add === true) {
      this.totalCount = Math.max(result.totalRecords ?? records.length, this.getCount() + records.length)
      this.add(records)
    } else {
      if (this.pruneModifiedRecords) this.modified = []
      this.totalCount = result.totalRecords ?? records.length
      this.quietly(() => this.filters.removeAll())
      followSortInfo(this)
      this.loadRecords(records)
    }
    this.fireEvent('load', this, records, options)
    options.callback?.call(options.scope ?? this, records, options, true)
  }

  get totalLength(): number {
    return this.totalCount
  }

  set totalLength(total: number) {
    this.totalCount = total
  }

  localSorters(): Sorter[] {
    return [...(this.remoteGroup ? [] : toList(this.grouper)), ...(this.remoteSort ? [] : this.sorters.items)]
  }

  setDefaultSort(field: string, direction = 'ASC'): void {
    this.sortInfo = { field, direction: direction.toUpperCase() }
    this.quietly(() => this.setSorters({ property: field, direction }))
  }

  getSortState(): Options | undefined {
    return this.sortInfo
  }

  sort(by?: Foreign, direction?: string): void {
    const [first, ...others] = toList(by).map(each => (typeof each === 'string' ? { field: each, direction } : each))
    const field = first && this.getModel().getField(first.field ?? first.property)
    if (!field) return
    const toggled = this.sortInfo?.direction === 'ASC' ? 'DESC' : 'ASC'
    this.setDefaultSort(field.name, first.direction ?? (this.sortInfo?.field === field.name ? toggled : field.sortDir))
    this.quietly(() => this.sorters.add(others.map(each => ({ property: each.field, direction: each.direction }))))
    if (this.groupOnSort) this.groupBy(field.name)
    if (this.remoteSort) this.load(this.lastOptions)
    else this.refreshRecords('sortRecords')
  }

  singleSort(field: string, direction?: string): void {
    this.sort(field, direction)
  }

  multiSort(sorters: Options[]): void {
    this.sort(sorters.map(each => ({ direction: 'ASC', ...each })))
  }

  /** Adds up the records from `start` to `end`, which is included. */
  sum(field: string, start?: Foreign, end?: number): number {
    return this.getRange(start, end).reduce((total, record) => total + (record.get(field) || 0), 0)
  }

  /** Each call replaces the filter before it. */
  filter(by?: Foreign, value?: Foreign, anyMatch = false, caseSensitive = false, exactMatch = false): void {
    if (typeof by === 'string' && (value ?? '') === '') return this.clearFilter()
    this.setFilters(typeof by === 'string' ? { property: by, value, anyMatch, caseSensitive, exactMatch } : by)
  }

  filterBy(fn: Callback, scope?: Foreign): void {
    this.setFilters((record: Model) => fn.call(scope ?? this, record, record.id))
  }

  clearFilter(suppressEvent?: boolean): void {
    if (this.isFiltered()) super.clearFilter(suppressEvent)
  }

  groupBy(field: string, _force?: boolean, direction = this.groupDir): void {
    this.groupField = field
    this.groupDir = direction
    this.group(field, direction)
  }

  getGroupState(): string | undefined {
    return this.groupField
  }

  loadByRules(): void {
    this.reload()
  }

  getAt(index: number): Model {
    return this.data.items[index]
  }

  getById(id: Foreign): Model {
    return this.getDataSource().getByKey(id)
  }

  afterEdit(record: Model, modified?: string[]): void {
    if (!this.modified.includes(record)) this.modified.push(record)
    super.afterEdit(record, modified)
  }

  afterChange(record: Model, modified: string[] | null | undefined, type: string): void {
    if (type !== 'edit') this.modified = this.modified.filter(each => each !== record)
    super.afterChange(record, modified, type)
  }

  insert(index: number, given: Foreign): Model[] {
    this.beginUpdate()
    const records = super.insert(index, given)
    for (const record of this.writer ? records.filter(each => each.phantom) : []) {
      record.markDirty()
      this.modified.push(record)
    }
    this.endUpdate()
    return records
  }

  noteRemoval(records: Model[]): void {
    if (this.pruneModifiedRecords || this.writer) this.modified = this.modified.filter(each => !records.includes(each))
    if (this.writer) super.noteRemoval(records)
  }

  getModifiedRecords(): Model[] {
    return this.modified
  }

  commitChanges(): void {
    for (const record of [...this.modified]) record.commit()
    this.modified = []
    this.removed = []
  }

  rejectChanges(): void {
    for (const record of this.modified.splice(0)) record.reject()
    for (const record of this.removed.splice(0).reverse()) this.insert(record.removedFrom ?? 0, record)
  }

  onEndUpdate(): void {
    if (this.needsSync && this.writer && this.autoSave) this.save()
  }

  save(): void {
    if (!this.writer) throw new Error('A store needs a writer to save')
    const ready = this.modified.filter(record => record.isValid() && !(record.phantom && this.$saving.has(record)))
    const changes = Object.entries({
      destroy: this.removed.splice(0),
      create: ready.filter(record => record.phantom),
      update: ready.filter(record => !record.phantom),
    }).filter(([, records]) => records.length)
    this.needsSync = false
    if (!changes.length || this.fireEvent('beforesave', this, Object.fromEntries(changes)) === false) return
    const writes = changes.flatMap(([action, records]) =>
      portionsOf(records, this.batch && !this.restful).map(portion => ({ action, portion })),
    )
    let open = writes.length
    for (const { action, portion } of writes) {
      write(this, action, portion, () => --open || this.fireEvent('save', this, 1, Object.fromEntries(changes)))
    }
  }
}

/** Applications assign `sortInfo`, or its members, and expect the next load to be in that order. */
function followSortInfo(store: LegacyStore): void {
  const { field, direction = 'ASC' } = store.sortInfo ?? {}
  const [current] = store.sorters.items
  const isCurrent = current?.property === field && current?.direction === direction.toUpperCase()
  if (field && !isCurrent) store.setDefaultSort(field, direction)
}
