import { builtin } from '../../class/define'
import { PlainObservable } from '../../class/Observable'
import { type DomElement, getElement } from '../../dom/DomElement'
import { isLegacy } from '../../edition'
import { encodeParams } from '../../net/wire'
import type { Foreign, Options } from '../../types'
import { MixedCollection } from '../../util/MixedCollection'
import { fieldsOf } from '../containers/fields'
import { collectLegacyFieldValues, collectValues, valuesForRecord, withStrayInputs } from '../formValues'

/** The part of a form that reads, writes and checks its fields as a whole. */
export class FormFields extends PlainObservable {
  static {
    builtin(this, 'Ext.form.FormFields')
  }

  /** The container of the fields. Ext 3 also makes a form of an element of the page, which then has no owner. */
  declare owner?: Foreign
  declare $formEl?: DomElement | null
  declare fileUpload: boolean | undefined
  declare trackResetOnLoad: boolean | undefined
  declare _record?: Foreign
  /** Fields outside the owner, which Ext 3 lets code add. */
  declare $added: Foreign[]

  construct(given: Foreign, config?: Options): void {
    const home = given?.isComponent ? { owner: given } : { $formEl: getElement(given) }
    Object.assign(this, config, home, { $added: [] })
    super.construct()
  }

  getFields(): Foreign {
    return collectionOf(allFields(this))
  }

  get items(): Foreign {
    return this.getFields()
  }

  add(...fields: Foreign[]): this {
    this.$added.push(...fields)
    return this
  }

  remove(field: Foreign): this {
    this.$added = this.$added.filter(each => each !== field)
    return this
  }

  getEl(): Foreign {
    return this.formElement() ?? this.owner?.getEl()
  }

  /** The `form` element, which exists only before Ext 4. */
  formElement(): Foreign {
    return this.$formEl ?? (isLegacy ? this.owner?.elementAt('form') : undefined)
  }

  get el(): Foreign {
    return this.getEl()
  }

  findField(id: string): Foreign {
    const matches = (field: Foreign): boolean => [field.id, field.name, field.dataIndex, field.getName()].includes(id)
    return allFields(this).find(matches) ?? null
  }

  hasInvalidField(): boolean {
    return allFields(this).some(field => {
      const { preventMark } = field
      field.preventMark = true
      const isValid = field.isValid()
      field.preventMark = preventMark
      return !isValid
    })
  }

  /** Checks every field, and marks those that are invalid. */
  isValid(): boolean {
    return allFields(this).filter(field => !field.validate()).length === 0
  }

  isDirty(): boolean {
    return allFields(this).some(field => field.isDirty())
  }

  hasUpload(): boolean {
    return this.fileUpload || allFields(this).some(field => field.isFileUpload())
  }

  getValues(
    asString?: boolean,
    dirtyOnly?: boolean,
    includeEmptyText: boolean = isLegacy,
    useDataValues?: boolean,
    isSubmitting?: boolean,
  ): Foreign {
    const own = collectValues(allFields(this), { dirtyOnly, includeEmptyText, useDataValues, isSubmitting })
    const values = isLegacy && !dirtyOnly ? withStrayInputs(own, this.formElement()?.dom) : own
    return asString ? encodeParams(values) : values
  }

  getFieldValues(dirtyOnly?: boolean): Options {
    if (isLegacy) return collectLegacyFieldValues(allFields(this), dirtyOnly)
    return this.getValues(false, dirtyOnly, false, true)
  }

  /** Takes a map by name, or a list of `{ id, value }`. */
  setValues(values: Foreign): this {
    const entries = Array.isArray(values) ? values.map(({ id, value }) => [id, value]) : Object.entries(values ?? {})
    for (const [id, value] of entries) {
      const field = this.findField(id)
      field?.setValue(value)
      if (!field || !this.trackResetOnLoad) continue
      for (const each of field.getSameGroupFields?.() ?? [field]) each.resetOriginalValue()
    }
    return this
  }

  loadRecord(record: Foreign): this {
    this._record = record
    return this.setValues(isLegacy ? record.data : record.getData())
  }

  getRecord(): Foreign {
    return this._record
  }

  updateRecord(record: Foreign = this._record): this {
    if (!record) throw new Error('updateRecord needs a record: pass one, or call loadRecord first')
    record.beginEdit()
    for (const [name, value] of Object.entries(valuesForRecord(this, record))) record.set(name, value)
    record.endEdit()
    return this
  }

  reset(resetRecord?: boolean): this {
    for (const field of allFields(this)) field.reset()
    if (resetRecord === true) this._record = undefined
    return this
  }

  /** Takes a map by name, a list of `{ id, msg }`, or a record's validation errors. */
  markInvalid(errors: Foreign): this {
    const list: Foreign[] = Array.isArray(errors)
      ? errors
      : (errors?.getRange?.() ?? Object.entries(errors ?? {}).map(([id, msg]) => ({ id, msg })))
    for (const error of list.flat()) this.findField(error.id ?? error.field)?.markInvalid(error.msg ?? error.message)
    return this
  }

  clearInvalid(): this {
    for (const field of allFields(this)) field.clearInvalid()
    return this
  }

  applyToFields(values: Options): this {
    for (const field of allFields(this)) Object.assign(field, values).redraw()
    return this
  }

  applyIfToFields(values: Options): this {
    for (const field of allFields(this)) {
      for (const name in values) if (field[name] === undefined) field[name] = values[name]
      field.redraw()
    }
    return this
  }
}

export function allFields({ owner, $added }: FormFields): Foreign[] {
  if (owner?.destroyed) return []
  return [...new Set([...(owner ? fieldsOf(owner) : []), ...$added.filter(field => !field.destroyed)])]
}

export function collectionOf(components: Foreign[]): MixedCollection {
  const collection = new MixedCollection()
  collection.addAll(components)
  return collection
}
