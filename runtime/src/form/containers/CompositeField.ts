import { builtin } from '../../class/define'
import type { Foreign } from '../../types'
import { FieldMixin } from '../field/FieldMixin'
import { FieldContainer } from './FieldContainer'
import { fieldsOf } from './fields'

/** Ext 3's row of fields under one label. */
export class CompositeField extends FieldContainer {
  static {
    builtin(this, 'Ext.form.CompositeField', {
      xtype: 'compositefield',
      mixins: { field: FieldMixin },
      values: {
        layout: 'hbox',
        combineLabels: true,
        combineErrors: true,
        submitValue: false,
        formItemCls: 'e2r-composite',
      },
    })
  }

  eachItem(run: (field: Foreign) => void, scope: unknown = this): void {
    for (const field of fieldsOf(this)) run.call(scope, field)
  }

  getModelData(): null {
    return null
  }

  isDirty(): boolean {
    return fieldsOf(this).some(field => field.isDirty())
  }

  isValid(preventMark: boolean = this.preventMark): boolean {
    return fieldsOf(this).filter(field => !field.isValid(preventMark)).length === 0
  }

  markInvalid(error: string | string[]): void {
    this.setActiveErrors(error)
  }

  clearInvalid(): void {
    this.eachItem(field => field.clearInvalid())
    this.unsetActiveError()
  }

  reset(): void {
    this.eachItem(field => field.reset())
  }

  setReadOnly(readOnly: boolean): void {
    this.eachItem(field => field.setReadOnly?.(readOnly))
  }
}
