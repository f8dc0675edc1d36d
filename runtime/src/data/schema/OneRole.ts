import type { Callback, Foreign, Options } from '../../types'
import type { Model } from '../Model'
import { reportOutcome } from '../operation/outcome'
import { Role, toOptions } from './Role'

const orphans = new Map<Model, OneRole>()

export function dropOrphans(): void {
  for (const [record, role] of orphans) {
    const key = role.keyName ? record.get(role.keyName) : null
    if (!role.getAssociatedItem(record) && (key ?? null) === null) record.drop()
    orphans.delete(record)
  }
}

/** The side of an association that leads to one record. */
export class OneRole extends Role {
  readonly isMany = false
  private readonly others = new WeakMap<Model, Model>()

  getAssociatedItem(record: Model): Model | null {
    return this.others.get(record) ?? null
  }

  protected methods(): Record<string, Callback> {
    const [get, set] = [this.get.bind(this), this.set.bind(this)]
    return {
      [this.getterName](this: Model, options?: Foreign, scope?: Foreign) {
        return get(this, toOptions(options, scope))
      },
      [this.setterName!](this: Model, other: Foreign, options?: Foreign, scope?: Foreign) {
        return set(this, other, toOptions(options, scope))
      },
    }
  }

  /** The other record, which starts loading if only its id is known. */
  private get(record: Model, options?: Options): Model | null {
    const id = this.keyName && record.get(this.keyName)
    let other = this.getAssociatedItem(record)
    let needsLoad = Boolean(options?.reload)
    if (!other && (id || id === 0)) {
      const known = record.session?.peekRecord(this.cls, id, true)
      other = record.session?.getRecord(this.cls, id, false) ?? new this.cls({ [this.cls.idProperty]: id })
      needsLoad ||= !known
      this.others.set(record, other)
    }
    if (other && (needsLoad || (options && other.isLoading())))
      other.load({ ...options, scope: options?.scope ?? record })
    else if (options) reportOutcome(options, record, [other, null], true)
    return other
  }

  private set(record: Model, given: Foreign, options?: Options): Foreign {
    if (given?.isModel) this.replace(record, given)
    else if (!this.keyName) this.replace(record, null)
    if (this.keyName) record.set(this.keyName, given?.isModel ? given.getId() : given)
    return options && record.save(options)
  }

  private replace(record: Model, other: Model | null): void {
    const old = this.getAssociatedItem(record)
    if (old === other) return
    if (other) this.others.set(record, other)
    else this.others.delete(record)
    if (other && !other.session) record.session?.adopt(other)
    if (old) this.inverse.detach(old, record)
    if (other) this.inverse.attach(other, record)
    else if (old && this.inverse.config.ownsOther) this.noteOrphan(record)
    record.callJoined('onAssociatedRecordSet', [other, this])
  }

  /** A record that loses its parent is dropped, unless the running code gives it another. */
  private noteOrphan(record: Model): void {
    if (!orphans.size) queueMicrotask(dropOrphans)
    orphans.set(record, this)
  }

  receive(record: Model, [other]: Model[]): void {
    if (!other) return
    this.others.set(record, other)
    if (this.keyName) record.set(this.keyName, other.getId(), { dirty: false })
    if (!this.inverse.isMany) (this.inverse as OneRole).others.set(other, record)
  }

  /** Links two records that were loaded together, which is no edit. */
  remember(record: Model, other: Model): void {
    this.others.set(record, other)
    if (this.keyName && (record.get(this.keyName) ?? null) === null)
      record.set(this.keyName, other.id, { dirty: false })
  }

  attach(record: Model, other: Model): void {
    if (this.getAssociatedItem(record) !== other) this.set(record, other)
  }

  detach(record: Model, other: Model): void {
    if (this.getAssociatedItem(record) !== other) return
    this.replace(record, null)
    if (this.keyName) record.set(this.keyName, null)
  }

  onDrop(record: Model): void {
    super.onDrop(record)
    this.others.delete(record)
    if (this.keyName) record.set(this.keyName, null)
  }

  onKeyChange(record: Model, key: Foreign): void {
    if (key === null && this.inverse.config.ownsOther) this.noteOrphan(record)
    if (this.getAssociatedItem(record)?.getId() === key) return
    this.replace(record, record.session?.peekRecord(this.cls, key) ?? null)
  }
}
