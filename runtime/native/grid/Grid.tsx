import type { ReactNode } from 'react'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import { toList } from '../class/plain'
import { createOwned } from '../components/children'
import { replacing } from '../components/configs'
import { List } from '../dataview/list/ItemList'
import type { Foreign } from '../types'
import { Column } from './Column'
import { Cells, GridView } from './GridView'

const config = { columns: replacing(), title: null as Foreign, hideHeaders: false }

export interface Grid extends Configured<typeof config> {}

/** A list whose rows are cells, under headers that sort it. */
export class Grid extends List {
  static {
    builtin(this, 'Ext.grid.Grid', {
      toolkit: 'modern',
      xtype: 'grid',
      config,
      values: { $view: GridView, grouped: true },
    })
  }

  initComponent(): void {
    this.columns = this.applyColumns(this.columns)
    super.initComponent()
  }

  applyColumns(given: Foreign): Foreign[] {
    return toList(given).map(column => createOwned(this, column, Column))
  }

  updateColumns(columns: Foreign[], old?: Foreign[]): void {
    for (const column of old ?? []) if (!columns.includes(column)) column.destroy()
    this.refreshColumns()
  }

  refreshColumns(): void {
    this.$records?.invalidate()
    this.redraw()
  }

  /** One that was not converted is a placeholder, which has no cells. */
  getVisibleColumns(): Column[] {
    return this.columns.filter((column: Foreign) => column instanceof Column && !column.hidden)
  }

  getRefItems(deep?: boolean): Foreign[] {
    return [...super.getRefItems(deep), ...toList(this.columns).filter(column => column.isComponent)]
  }

  sortBy(column: Column): void {
    if (!column.sortable || !column.dataIndex) return
    const direction = this.directionOf(column) === 'ASC' ? 'DESC' : 'ASC'
    this.store.sort(column.dataIndex, direction)
    this.fireEvent('columnsort', this, column, direction)
  }

  directionOf(column: Column): string | undefined {
    const sorter = this.store?.getSorters().getAt(0)
    return sorter?.getProperty() === column.dataIndex ? sorter.getDirection() : undefined
  }

  renderItem(record: Foreign): ReactNode {
    const columns = this.getVisibleColumns()
    return <Cells columns={columns} contents={columns.map(column => column.renderCell(record))} />
  }

  doDestroy(): void {
    for (const column of this.columns) column.destroy()
    super.doDestroy()
  }
}
