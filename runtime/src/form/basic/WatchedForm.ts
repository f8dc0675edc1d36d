import { builtin } from '../../class/define'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import { FieldWatcher } from '../containers/FieldWatcher'
import { allFields, collectionOf, FormFields } from './FormFields'

/** Many fields change together, as in `setValues`, and the form looks at them once afterwards. */
const SETTLING = 10

/** The part of a form that announces when it becomes valid or dirty, and enables its `formBind` components. */
export class WatchedForm extends FormFields {
  static {
    builtin(this, 'Ext.form.WatchedForm', { values: { wasDirty: false } })
  }

  declare wasValid?: boolean
  declare wasDirty: boolean
  declare $watcher?: FieldWatcher
  declare $checks: Map<string, ReturnType<typeof setTimeout>>
  declare $lastErrors?: string

  construct(owner: Foreign, config?: Options): void {
    super.construct(owner, config)
    this.$checks = new Map()
    if (!this.owner) return
    this.$watcher = new FieldWatcher(this.owner, {
      validitychange: () => checkSoon(this, 'checkValidity'),
      enable: () => checkSoon(this, 'checkValidity'),
      disable: () => checkSoon(this, 'checkValidity'),
      dirtychange: () => checkSoon(this, 'checkDirty'),
      errorchange: () => checkSoon(this, 'checkErrors'),
    })
    this.$watcher.refresh()
  }

  /** The owner has been rendered. */
  initialize(): void {
    this.onValidityChange(!this.hasInvalidField())
  }

  onFieldsChange(): void {
    if (this.$watcher?.refresh() && this.owner.rendered) checkSoon(this, 'checkValidity')
  }

  getBoundItems(): Foreign {
    return collectionOf(this.owner?.query('[formBind]') ?? [])
  }

  checkValidity(): void {
    const isValid = !this.hasInvalidField()
    if (isValid === this.wasValid) return
    this.onValidityChange(isValid)
    this.fireEvent('validitychange', this, isValid)
    this.wasValid = isValid
  }

  onValidityChange(isValid: boolean): void {
    if (isLegacy && !this.owner?.monitorValid) return
    for (const item of this.getBoundItems().getRange()) if (item.disabled === isValid) item.setDisabled(!isValid)
  }

  checkErrors(): void {
    const invalid = allFields(this).filter(field => field.hasActiveError?.())
    const errors = invalid.map(field => field.getActiveError()).join('')
    if (errors === (this.$lastErrors ?? '')) return
    this.$lastErrors = errors
    this.fireEvent('errorchange', this, errors)
  }

  checkDirty(): void {
    const isDirty = this.isDirty()
    if (isDirty === this.wasDirty) return
    this.wasDirty = isDirty
    this.fireEvent('dirtychange', this, isDirty)
  }

  destroy(): void {
    for (const timer of this.$checks.values()) clearTimeout(timer)
    super.destroy()
  }
}

function checkSoon(form: WatchedForm, check: 'checkValidity' | 'checkDirty' | 'checkErrors'): void {
  clearTimeout(form.$checks.get(check))
  form.$checks.set(
    check,
    setTimeout(() => form.destroyed || form[check](), SETTLING),
  )
}
