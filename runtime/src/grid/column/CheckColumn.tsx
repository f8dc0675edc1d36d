import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import { isActivationKey } from '../../dataview/itemEvents'
import type { DomEvent } from '../../dom/DomEvent'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import { CheckBox } from './CheckBox'
import { type CellEventArgs, Column } from './Column'

/** Shows a boolean field as a box, which a click toggles. */
export class CheckColumn extends Column {
  static {
    builtin(this, 'Ext.grid.column.Check', {
      alternateClassName: ['Ext.ux.CheckColumn', 'Ext.grid.column.CheckColumn'],
      xtype: 'checkcolumn',
      config: { headerCheckbox: false },
      values: {
        align: 'center',
        stopSelection: true,
        invert: false,
        checkedTooltip: null,
        triggerEvent: 'click',
        defaultFilterType: 'boolean',
        defaultEditor: 'checkboxfield',
      },
    })
  }

  declare headerCheckbox: boolean
  declare stopSelection: boolean
  declare invert: boolean
  declare checkedTooltip: string | null
  declare triggerEvent: string

  initComponent(): void {
    if (this.headerCheckbox) this.sortable = false
    super.initComponent()
  }

  defaultRenderer(value: unknown, meta?: Options): ReactNode {
    const checked = Boolean(value) !== this.invert
    const tip = (checked && this.checkedTooltip) || this.tooltip
    if (meta && tip) meta.tip = tip
    return <CheckBox checked={checked} disabled={this.disabled} label={String(this.text || this.dataIndex)} />
  }

  isRecordChecked(record: Foreign): boolean {
    return Boolean(record.get(this.dataIndex))
  }

  setRecordCheck(record: Foreign, _index: number, checked: boolean): void {
    record.set(this.dataIndex, checked)
  }

  /** Whether the header's box is ticked, or undefined if it has none. */
  getHeaderCheck(): boolean | undefined {
    if (!this.headerCheckbox) return undefined
    const records = this.getView()?.getViewRange() ?? []
    return records.length > 0 && records.every(record => this.isRecordChecked(record))
  }

  onTitleElClick(event: DomEvent, target: HTMLElement): void {
    const checked = !this.getHeaderCheck()
    if (this.headerCheckbox && !this.disabled && this.fireEvent('beforeheadercheckchange', this, checked, event)) {
      this.getView()!
        .getViewRange()
        .forEach((record, index) => this.setRecordCheck(record, index, checked))
      this.fireEvent('headercheckchange', this, checked, event)
    }
    super.onTitleElClick(event, target)
  }

  processEvent(type: string, ...args: CellEventArgs): boolean | void {
    const [, , row, , event, record] = args
    const isKey = isActivationKey(type, event)
    if (this.stopSelection && ['click', 'mousedown'].includes(type)) event.stopSelection = true
    if (this.disabled || !(isKey || type === this.triggerEvent)) return super.processEvent(type, ...args)
    const checked = !this.isRecordChecked(record)
    if (isKey) event.preventDefault()
    if (!this.fireEvent('beforecheckchange', this, row, checked, record, event)) return
    this.setRecordCheck(record, row, checked)
    if (!isLegacy) this.fireEvent('checkchange', this, row, checked, record, event)
  }
}
