import { builtin } from '../class/define'
import { isLegacy, isTouch } from '../edition'
import type { Foreign, Options } from '../types'
import { initializeValues, type SetOptions, setValues } from './model/editing'
import type { ErrorCollection } from './model/ErrorCollection'
import { implicitModel } from './model/implicitModel'
import { ModelType } from './model/ModelType'
import { loadRecord, saveRecord } from './model/persistence'
import { associatedDataOf, dataOf } from './model/recordData'
import { generatorOf } from './model/shape'
import { beginEdit, cancelEdit, type Checkpoint, commit, endEdit, reject } from './model/transactions'
import { asValidation, errorsOf, hasRequiredValues, revalidate } from './model/validation'
import type { Operation } from './operation/Operation'
import type { Session } from './Session'
import { assemble, facadeOf, LiveRecord, liveOf, mark, publish, release } from './state/liveRecord'

export type ModelClass = typeof Model

let lastInternalId = 0

/** A record: a live view of one entry in the Redux state. This class is its API, and `model/` does the work. */
export class Model extends ModelType {
  static {
    builtin(this, 'Ext.data.Model', {
      alternateClassName: 'Ext.data.Record',
      values: {
        convertOnSet: true,
        validationSeparator: null,
        editing: false,
        erased: false,
        erasing: false,
        generation: 1,
        loading: false,
        loadCount: 0,
        loadOperation: null,
        session: null,
        id: undefined,
        internalId: undefined,
        joined: undefined,
        json: undefined,
        node: undefined,
        previousValues: undefined,
        raw: undefined,
        store: undefined,
        validation: undefined,
        // Code probes objects for these, so a field of such a name gets no accessor.
        length: undefined,
        nodeType: undefined,
        then: undefined,
        toJSON: undefined,
      },
      differs:
        'A field that is edited while its record is being saved or loaded keeps the edit and stays dirty. `data` is a proxy.',
    })
  }

  static EDIT = 'edit'
  static REJECT = 'reject'
  static COMMIT = 'commit'

  declare $live: LiveRecord
  declare $loadCallbacks?: Options[]
  declare $beforeEdit?: Checkpoint
  declare id: Foreign
  declare internalId: number
  declare convertOnSet: boolean
  declare validationSeparator: string | null
  declare editing: boolean
  declare erased: boolean
  declare erasing: boolean
  declare generation: number
  declare loading: boolean
  declare loadCount: number
  declare loadOperation: Operation | null
  declare session: Session | null
  declare joined?: Foreign[]
  declare json?: Foreign
  declare raw?: Foreign
  /** Where the record was in its store, while its removal is unsaved. */
  declare removedFrom?: number
  declare previousValues?: Options
  declare store?: Foreign
  declare validation?: Model

  init?(): void

  /** Called when a reader has created the record. */
  onLoad?(): void

  /** In Ext 3, `Record.create(fields)` makes a record class. */
  static create(...args: Foreign[]): Foreign {
    return isLegacy && this === Model ? implicitModel(args.flat(), Model) : new this(...args)
  }

  /** Ext 3's way to make a copy count as new. Gives a fresh id. */
  static id(record: Model): Foreign {
    record.phantom = true
    return generatorOf(this).generate()
  }

  static load(id: Foreign, options?: Options, session?: Session): Model {
    const record = session?.peekRecord(this, id) ?? new this({ [this.idProperty]: id }, session)
    record.load(options)
    return record
  }

  /** A record of data as the server would send it, with the associated records that it nests. */
  static loadData(data?: Options, session?: Session): Model {
    return this.getProxy()
      .getReader()
      .extractData([data ?? {}], { recordCreator: session?.recordCreator, model: this })[0]
  }

  /** The second argument is a session, or in Ext 3 and Touch the id. */
  construct(data?: Options | null, second?: Foreign, ..._rest: Foreign[]): void {
    const values = data ?? {}
    const live = (this.$live = new LiveRecord(values))
    const session: Session | undefined = second?.isSession ? second : undefined
    const givenId = session ? undefined : second
    this.internalId = ++lastInternalId
    if (isTouch && givenId) values[this.idProperty] = givenId
    if (!isLegacy) {
      // Converters read `data` a lot, and there is no state to keep up yet.
      live.facade = values
      assemble(initializeValues, this)
      live.facade = undefined
    }
    this.id = isLegacy ? givenId : values[this.idProperty]
    if (!this.id && this.id !== 0) {
      this.id = (session?.getIdentifier(this.self) ?? generatorOf(this.self)).generate()
      if (!isLegacy) values[this.idProperty] = this.id
      live.phantom = true
    }
    session?.add(this)
    if (typeof this.init === 'function') assemble(() => this.init!())
  }

  get data(): Options {
    return this.$live && facadeOf(this)
  }

  set data(values: Options) {
    const live = liveOf(this)
    if (values === live.facade) return
    const names = Object.keys({ ...live.values, ...values })
    Object.assign(live, { values, facade: undefined })
    publish(this, 'modifyRecord', names)
  }

  get modified(): Options | null | undefined {
    return (this.$live && liveOf(this).modified) ?? (isLegacy ? null : undefined)
  }

  set modified(modified: Options | null) {
    mark(this, { modified })
  }

  get dirty(): boolean {
    return Boolean(this.$live && liveOf(this).dirty)
  }

  set dirty(dirty: boolean) {
    mark(this, { dirty })
  }

  get phantom(): boolean {
    return Boolean(this.$live && liveOf(this).phantom)
  }

  set phantom(phantom: boolean) {
    mark(this, { phantom })
  }

  get dropped(): boolean {
    return Boolean(this.$live && liveOf(this).dropped)
  }

  set dropped(dropped: boolean) {
    mark(this, { dropped })
  }

  get stores(): Foreign[] {
    return this.joined?.filter(owner => owner.isStore) ?? []
  }

  get(name: string): Foreign {
    return liveOf(this).values[name]
  }

  set(name: string | Options, value?: Foreign, options?: SetOptions): string[] | null {
    if (typeof name === 'object') return setValues(this, name ?? {}, value ?? {})
    return setValues(this, { [name]: value }, options ?? {})
  }

  getId(): Foreign {
    return this.id
  }

  setId(id: Foreign, options?: SetOptions): void {
    this.set(this.idProperty, id, options)
  }

  onIdChanged(_id: Foreign, _oldId: Foreign): void {}

  getData(options?: Options | boolean): Options {
    return dataOf(this, options === true ? { associated: true } : options || {})
  }

  getAssociatedData(result?: Options | null, options?: Options): Options {
    return associatedDataOf(this, result ?? {}, options ?? {})
  }

  getChanges(): Options {
    return this.getData({ changes: true })
  }

  getModified(name: string): Foreign {
    return this.modified?.[name]
  }

  getPrevious(name: string): Foreign {
    return this.previousValues?.[name]
  }

  isModified(name: string): boolean {
    return Object.hasOwn(this.modified ?? {}, name)
  }

  isDirty(): boolean {
    return this.dirty
  }

  isPhantom(): boolean {
    return this.phantom
  }

  /** Marks every field as modified. */
  setDirty(): void {
    const names = this.self.getFields().flatMap((field: Options) => (field.persist ? [field.name] : []))
    mark(this, { dirty: true, modified: Object.fromEntries(names.map((name: string) => [name, this.get(name)])) })
  }

  markDirty(): void {
    this.setDirty()
  }

  isEqual(first: Foreign, second: Foreign, fieldName?: string): boolean {
    const field = fieldName ? this.getField(fieldName) : null
    if (field) return field.isEqual(first, second)
    if (isLegacy && Object(second) !== second) return String(first) === String(second)
    return first instanceof Date && second instanceof Date ? first.getTime() === second.getTime() : first === second
  }

  beginEdit(): void {
    beginEdit(this)
  }

  cancelEdit(): void {
    cancelEdit(this)
  }

  endEdit(silent?: boolean, modifiedNames?: string[]): void {
    endEdit(this, silent, modifiedNames)
  }

  getModifiedFieldNames(before: Options = this.$beforeEdit?.values ?? {}): string[] {
    return Object.keys(liveOf(this).values).filter(name => !this.isEqual(this.get(name), before[name], name))
  }

  commit(silent?: boolean, modifiedNames?: string[] | null): void {
    commit(this, silent, modifiedNames)
  }

  reject(silent?: boolean): void {
    reject(this, silent)
  }

  /** A record with the same values and no history. An id of null gives it a new one. */
  copy(id?: Foreign, session?: Session): this {
    const values = { ...liveOf(this).values }
    if (isLegacy) return new this.self(values, id ?? this.id)
    if (id === null) delete values[this.idProperty]
    else if (id !== undefined) values[this.idProperty] = id
    return new this.self(values, session)
  }

  setSession(session: Session | null): void {
    if (session) session.add(this)
    else this.session = null
  }

  clone(session?: Session): this {
    const { modified, dirty, dropped, phantom } = liveOf(this)
    const twin = this.copy(this.id, session)
    mark(twin, { modified: modified && { ...modified }, dirty, dropped, phantom })
    return twin
  }

  join(owner: Foreign): void {
    if (!this.joined) this.joined = [owner]
    else if (!this.joined.includes(owner)) this.joined.push(owner)
    if (owner.isStore) this.store ??= owner
  }

  unjoin(owner: Foreign): void {
    this.joined = this.joined?.filter(each => each !== owner)
    if (this.store === owner) this.store = this.stores[0] ?? null
  }

  /** Calls a method, with this record as its first argument, on each store and session that has it. */
  callJoined(method: string, args: unknown[] = []): void {
    for (const owner of [...(this.joined ?? []), this.session]) owner?.[method]?.(this, ...args)
  }

  isValid(): boolean {
    return isLegacy ? hasRequiredValues(this) : this.validate().isValid()
  }

  validate(): ErrorCollection {
    return errorsOf(this)
  }

  /** A record with true or a message for each field. It is dirty while any field is invalid. */
  getValidation(refresh?: boolean): Model {
    this.validation ??= asValidation(new Model(), this)
    if (refresh !== false) revalidate(this, this.validation)
    return this.validation
  }

  load(options?: Options): Operation {
    return loadRecord(this, options ?? {})
  }

  isLoading(): boolean {
    return Boolean(this.loadOperation)
  }

  abort(): void {
    this.loadOperation?.abort()
  }

  save(options?: Options): Operation {
    return saveRecord(this, options ?? {})
  }

  /** Marks the record for deletion, with the records that it owns, and takes it out of its stores. */
  drop(cascade = true): void {
    if (this.erased || this.dropped) return
    this.dropped = true
    for (const role of cascade ? Object.values(this.associations) : []) role.onDrop(this)
    this.callJoined('afterDrop')
    if (this.phantom) this.setErased()
  }

  erase(options?: Options): Operation {
    this.erasing = true
    this.drop()
    this.erasing = false
    return this.save(options)
  }

  setErased(): void {
    this.dropped = this.erased = true
    this.callJoined('afterErase')
  }

  toUrl(): string {
    return `${this.$className.split('.').at(-1)!.toLowerCase()}/${this.getId()}`
  }

  destroy(): void {
    super.destroy()
    release(this)
  }
}
