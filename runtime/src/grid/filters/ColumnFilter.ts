import { builtin } from '../../class/define'
import { PlainObservable } from '../../class/Observable'
import { Menu } from '../../overlays/Menu'
import type { Foreign, Options } from '../../types'
import { Filter } from '../../util/Filter'

/** A column's filter: a value that its menu edits, and the store filters that follow from it. */
export class ColumnFilter extends PlainObservable {
  static {
    builtin(this, 'Ext.grid.filters.filter.Base', {
      alternateClassName: ['Ext.grid.filters.filter.SingleFilter', 'Ext.grid.filters.filter.TriFilter'],
      values: {
        isGridFilter: true,
        type: null,
        value: undefined,
        active: undefined,
        operator: null,
        dataIndex: null,
        itemDefaults: null,
        menuDefaults: null,
        serializer: null,
        updateBuffer: 500,
      },
    })
  }

  declare $applied: Filter[]
  declare value: Foreign
  declare active: boolean
  declare operator: string
  declare dataIndex: string
  declare itemDefaults: Options | null
  declare menuDefaults: Options | null
  declare serializer: Foreign
  declare updateBuffer: number
  declare column: Foreign
  declare grid: Foreign
  declare menu?: Foreign

  construct(config?: Options): void {
    super.construct(config)
    this.$applied = []
    this.dataIndex ??= this.column.dataIndex
    this.active = (this.active ?? true) && this.conditions().length > 0
  }

  getGridStore(): Foreign {
    return this.grid.getStore()
  }

  /** The operators and values that the store is to filter by. */
  conditions(): Options[] {
    const isBlank = this.value === undefined || this.value === null || this.value === '' || this.value.length === 0
    return isBlank ? [] : [{ operator: this.operator, value: this.value }]
  }

  /** The configs of the menu's items, showing the current value. */
  menuItems(): Foreign[] {
    return []
  }

  getMenu(): Foreign {
    this.menu ??= new Menu({ ...this.menuDefaults, ownerCmp: this.column })
    this.menu.removeAll()
    this.menu.add(this.menuItems())
    return this.menu
  }

  setValue(value: Foreign): void {
    this.value = value
    this.setActive(true)
  }

  setActive(active: boolean): void {
    const wasActive = this.active
    this.active = active && this.conditions().length > 0
    this.updateStoreFilter()
    if (this.active !== wasActive)
      this.grid.fireEvent(this.active ? 'filteractivate' : 'filterdeactivate', this, this.column)
  }

  updateStoreFilter(): void {
    const filters = this.getGridStore().getFilters()
    const conditions = this.active ? this.conditions() : []
    const idOf = (operator: string): string => `x-gridfilter-${this.dataIndex}${this.operator ? '' : `-${operator}`}`
    const old = this.$applied
    this.$applied = conditions.map(
      each => new Filter({ id: idOf(each.operator), property: this.dataIndex, serializer: this.serializer, ...each }),
    )
    // One update, so that a remote store is asked once.
    filters.beginUpdate()
    for (const filter of old) filters.remove(filter)
    for (const filter of this.$applied) filters.add(filter)
    filters.endUpdate()
    this.column.$isFiltered = this.active
    this.column.redraw()
  }

  destroy(): void {
    this.menu?.destroy()
    super.destroy()
  }
}
