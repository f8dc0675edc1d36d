import { upperFirst } from '../../class/plain'
import type { Callback, Foreign, Options } from '../../types'
import type { Model, ModelClass } from '../Model'
import { pathAccessor } from '../reader/accessor'
import type { DataReader } from '../reader/DataReader'

/** One side of an association: how a record of `owner` reaches records of `cls`. */
export abstract class Role {
  abstract readonly isMany: boolean
  readonly role: string
  /** The field that holds the other side's id: in the owner for a single record, else in each of the many. */
  readonly keyName?: string
  /** Made only as the counterpart of a role that the other model declares. */
  readonly implied: boolean
  inverse!: Role

  constructor(
    readonly owner: ModelClass,
    readonly cls: ModelClass,
    readonly config: Options,
  ) {
    this.role = config.role
    this.keyName = config.keyName
    this.implied = Boolean(config.implied)
  }

  get name(): string {
    return this.role
  }

  get type(): string | null {
    return this.cls.entityName
  }

  get getterName(): string {
    return this.config.getterName ?? (this.isMany ? this.role : `get${upperFirst(this.role)}`)
  }

  get setterName(): string | undefined {
    return this.isMany ? undefined : (this.config.setterName ?? `set${upperFirst(this.role)}`)
  }

  /** The record or store, if it is at hand. */
  abstract getAssociatedItem(record: Model): Foreign

  /** The methods that the owner's records get. */
  protected abstract methods(): Record<string, Callback>

  /** Takes records that were read along with the owner. */
  abstract receive(record: Model, others: Model[]): void

  /** Notes on this side what has happened on the other. */
  abstract attach(record: Model, other: Model): void
  abstract detach(record: Model, other: Model): void

  onKeyChange(_record: Model, _key: Foreign): void {}

  install(): void {
    const { prototype } = this.owner
    if (!Object.hasOwn(prototype, '$associations')) prototype.$associations = { ...prototype.$associations }
    if (this.implied && this.role in prototype.$associations!) return
    prototype.$associations![this.role] = this
    for (const [name, value] of Object.entries(this.methods())) {
      const own = Object.getOwnPropertyDescriptor(prototype, name)
      if (!own?.value || !own.enumerable)
        Object.defineProperty(prototype, name, { value, writable: true, configurable: true })
    }
  }

  uninstall(): void {
    const roles = this.owner.associations
    if (roles[this.role] === this) delete roles[this.role]
  }

  read(record: Model, row: Foreign, outer: DataReader, options?: Options): void {
    const isXml = typeof row.querySelector === 'function'
    const key = this.config.associationKey ?? this.role
    const nested = isXml ? row.querySelector(`:scope > ${key}`) : pathAccessor(key)(row)
    if (!nested || typeof nested !== 'object') return
    const own: DataReader = this.cls.getProxy().getReader()
    const reader: DataReader = this.config.reader ? new outer.self(this.config.reader) : own
    this.receive(record, reader.extractData(nested, { recordCreator: options?.recordCreator, model: this.cls }))
    delete record.data[this.role]
  }

  othersOf(record: Model): Model[] {
    const item = this.getAssociatedItem(record)
    return !item ? [] : item.isStore ? [...item.data.$all] : [item]
  }

  onOwnerIdChange(record: Model, id: Foreign, oldId: Foreign): void {
    const { keyName, isMany } = this.inverse
    if (!keyName || isMany) return
    const referrers = record.session?.referrersOf(this, oldId) ?? []
    for (const other of [...this.othersOf(record), ...referrers]) other.set(keyName, id)
  }

  onDrop(record: Model): void {
    for (const other of this.othersOf(record)) {
      if (this.config.ownsOther) other.drop()
      this.inverse.detach(other, record)
    }
  }
}

export function toOptions(given: Foreign, scope?: Foreign): Options | undefined {
  if (!given) return undefined
  return typeof given === 'function' ? { callback: given, scope } : { scope, ...given }
}
