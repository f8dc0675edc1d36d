import { builtin } from '../../class/define'
import { Box } from '../../components/Box'
import { flush } from '../../components/rendering'
import { isLegacy } from '../../edition'
import type { Foreign } from '../../types'
import { ComboListView } from './ComboListView'

const values = {
  pickerField: null as Foreign,
  displayField: '',
  itemTpl: null as Foreign,
  itemSelector: isLegacy ? '.x-combo-list-item' : '.x-boundlist-item',
  itemCls: '',
  selectedCls: 'x-combo-selected',
  emptyText: '',
  loadingText: 'Loading...',
  pageSize: 0,
}

type Values = typeof values

export interface ComboList extends Values {}

/** The list of a combo box. The field keeps the focus and the selection; the list keeps the highlighted record. */
export class ComboList extends Box {
  static {
    builtin(this, 'Ext.view.ComboList', {
      values: {
        ...values,
        xtype: 'boundlist',
        xtypesMap: { boundlist: true, component: true },
        $view: ComboListView,
        baseCls: 'x-boundlist',
        floating: true,
        hidden: true,
        minWidth: 70,
      },
    })
  }

  declare highlighted?: Foreign

  get store(): Foreign {
    return this.pickerField.store
  }

  getStore(): Foreign {
    return this.store
  }

  getRecords(): Foreign[] {
    return this.pickerField.listedRecords()
  }

  /** The template of one item. */
  getInnerTpl(displayField: string): Foreign {
    return this.itemTpl ?? `{${displayField}}`
  }

  refresh(): void {
    this.redraw()
    this.fireEvent('refresh', this)
  }

  /** One node for each listed record, whether the list has made them or the application's `tpl`. */
  itemNodes(): HTMLElement[] {
    return [...(this.$node?.querySelectorAll<HTMLElement>(this.tpl ? this.itemSelector : '.e2r-bound-item') ?? [])]
  }

  getNodes(): HTMLElement[] {
    flush()
    return this.itemNodes()
  }

  getNode(which: Foreign): HTMLElement | undefined {
    return this.getNodes()[typeof which === 'number' ? which : this.getRecords().indexOf(which)]
  }

  getRecord(node: Foreign): Foreign {
    return this.getRecords()[this.itemNodes().findIndex(each => each.contains(node?.dom ?? node))]
  }

  getSelection(): Foreign[] {
    return [...this.pickerField.$selected]
  }

  getSelectionModel(): Foreign {
    const field = this.pickerField
    return {
      getSelection: () => this.getSelection(),
      isSelected: (record: Foreign) => field.$selected.includes(record),
      select: (records: Foreign) => field.setValue(typeof records === 'number' ? this.getRecords()[records] : records),
      deselectAll: () => field.clearValue(),
    }
  }

  highlight(record: Foreign, reveal = true): void {
    if (record === this.highlighted) return
    this.highlighted = record
    this.redraw()
    this.pickerField.redraw()
    if (record && reveal) this.getNode(record)?.scrollIntoView({ block: 'nearest' })
  }

  highlightItem(node: Foreign): void {
    this.highlight(this.getRecord(node))
  }

  /** Moves the highlight by `step` items, and around the ends for single steps. */
  moveHighlight(step: number): void {
    const records = this.getRecords()
    const index = Math.max(records.indexOf(this.highlighted), step < 0 ? 0 : -1) + step
    const last = records.length - 1
    this.highlight(
      Math.abs(step) === 1 ? records.at(index % records.length) : records[Math.min(Math.max(index, 0), last)],
    )
  }

  onItemClick(record: Foreign, node: HTMLElement, event: Foreign): void {
    const args = [this, record, node, this.getRecords().indexOf(record), event]
    if (this.fireEvent('beforeitemclick', ...args) === false) return
    this.pickerField.pick(record)
    this.fireEvent('itemclick', ...args)
  }
}
