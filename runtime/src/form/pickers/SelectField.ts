import { builtin } from '../../class/define'
import { isTouch } from '../../edition'
import type { Foreign } from '../../types'
import { ComboBox } from './ComboBox'

/** The modern toolkit's choice among fixed options. With `autoSelect`, the first is chosen until another is. */
export class SelectField extends ComboBox {
  static {
    builtin(this, 'Ext.field.Select', {
      alternateClassName: 'Ext.form.Select',
      xtype: 'selectfield',
      values: { editable: false, forceSelection: true, queryMode: 'local', changePassesRecords: !isTouch },
      differs:
        '`change` passes records, as in Ext 6.2. For the values of later versions, turn `changePassesRecords` off.',
    })
  }

  declare changePassesRecords: boolean
  /** The record that the last `change` has announced. */
  declare $announced?: Foreign

  initValue(): void {
    super.initValue()
    this.setValueOnData()
    this.$announced = this.selection
  }

  setValueOnData(): void {
    super.setValueOnData()
    const first = this.store?.getAt(0)
    const isListed = this.selection && this.store?.contains(this.selection)
    if (this.autoSelect && first && !isListed && !this.$isUnresolved) this.setValue(first)
    else if (this.selection && !isListed) this.setValue(null)
  }

  announceChange(value: Foreign, old: Foreign): void {
    const before = this.$announced ?? null
    this.$announced = this.selection
    if (this.changePassesRecords) super.announceChange(this.selection, before)
    else super.announceChange(value, old)
  }

  updateOptions(options: Foreign): this {
    return this.setOptions(options)
  }

  getRecord(): Foreign {
    return this.selection
  }

  reset(): Foreign {
    super.reset()
    this.setValueOnData()
    return this
  }
}
