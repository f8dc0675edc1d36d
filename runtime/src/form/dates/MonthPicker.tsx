import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import { Box } from '../../components/Box'
import type { ViewProps } from '../../components/Render'
import type { Foreign } from '../../types'
import { MonthGrid } from './MonthGrid'

const values = { showButtons: true, okText: 'OK', cancelText: 'Cancel' }

type Values = typeof values

export interface MonthPicker extends Values {}

/** Chooses a month and a year. Its value is the pair of them. */
export class MonthPicker extends Box {
  static {
    builtin(this, 'Ext.picker.Month', {
      alternateClassName: 'Ext.MonthPicker',
      xtype: 'monthpicker',
      values: { ...values, $view: MonthPickerView, value: null },
    })
  }

  declare value: (number | null)[]

  initComponent(): void {
    super.initComponent()
    this.setValue(this.value)
  }

  getValue(): (number | null)[] {
    return this.value
  }

  setValue(value: Foreign): this {
    this.value =
      value instanceof Date ? [value.getMonth(), value.getFullYear()] : [value?.[0] ?? null, value?.[1] ?? null]
    this.redraw()
    return this
  }

  hasSelection(): boolean {
    return !this.value.includes(null)
  }
}

function MonthPickerView({ handle }: ViewProps<MonthPicker>): ReactNode {
  const [month, year] = handle.value
  const onChoose = (chosenMonth: number | null, chosenYear: number | null, part: string): void => {
    handle.setValue([chosenMonth, chosenYear])
    handle.fireEvent(`${part}click`, handle, handle.value)
    handle.fireEvent('select', handle, handle.value)
  }
  const buttons: [string, () => void][] = [
    [handle.okText, () => handle.fireEvent('okclick', handle, handle.value)],
    [handle.cancelText, () => handle.fireEvent('cancelclick', handle)],
  ]
  return (
    <div {...handle.rootProps('e2r-calendar')}>
      <MonthGrid month={month} year={year} onChoose={onChoose} buttons={handle.showButtons ? buttons : []} />
    </div>
  )
}
