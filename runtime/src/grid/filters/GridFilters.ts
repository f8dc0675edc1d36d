import { createTyped } from '../../class/create'
import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import { MenuCheckItem } from '../../overlays/MenuCheckItem'
import type { Foreign, Options } from '../../types'
import type { ColumnFilter } from './ColumnFilter'
import { BooleanFilter, DateFilter, ListFilter, NumberFilter, StringFilter } from './filterTypes'

const TYPES: Options = {
  string: StringFilter,
  list: ListFilter,
  date: DateFilter,
  boolean: BooleanFilter,
  bool: BooleanFilter,
  number: NumberFilter,
  numeric: NumberFilter,
  int: NumberFilter,
  integer: NumberFilter,
  float: NumberFilter,
}

/** Adds a filter to the header menu of each column that has a `filter` config. */
export class GridFilters extends ComponentPlugin {
  static {
    builtin(this, 'Ext.grid.filters.Filters', {
      alias: 'plugin.gridfilters',
      values: { menuFilterText: 'Filters', showMenu: true },
    })
  }

  declare menuFilterText: string
  declare showMenu: boolean
  declare grid: Foreign

  init(grid: Foreign): void {
    this.grid = grid
    Object.assign(grid, { filters: this, enableHdMenu: true, clearFilters: () => this.clearFilters() })
    const attach = (): void => {
      for (const column of grid.headerCt.getGridColumns())
        if (column.filter && !column.filter.isGridFilter) createFilter(this, column, column.filter)
      for (const filter of filtersOf(this)) if (filter.active) filter.updateStoreFilter()
    }
    attach()
    keepInState(this)
    // Ext asks the server at this point even if no filter is active, and grids count on that first load.
    if (this.store.getRemoteFilter?.() && filtersOf(this).length && !this.store.isLoading()) this.store.load()
    grid.on({ reconfigure: attach, storechange: attach })
    if (this.showMenu) grid.on('headermenucreate', (_: unknown, menu: Foreign) => addMenuItem(this, menu))
  }

  get store(): Foreign {
    return this.grid.getStore()
  }

  getStore(): Foreign {
    return this.store
  }

  addFilter(given: Options | Options[]): void {
    for (const config of [given].flat()) {
      const column = this.grid.headerCt.getHeaderByDataIndex(config.dataIndex)
      column?.filter?.setActive?.(false)
      if (column) createFilter(this, column, config).updateStoreFilter()
    }
  }

  addFilters(given: Options[]): void {
    this.addFilter(given)
  }

  clearFilters(): void {
    updateTogether(this, filter => filter.active && filter.setActive(false))
  }

  destroy(): void {
    for (const filter of this.grid ? filtersOf(this) : []) filter.destroy()
    super.destroy()
  }
}

function filtersOf({ grid }: GridFilters): ColumnFilter[] {
  return grid.headerCt.getGridColumns().flatMap((column: Options) => (column.filter?.isGridFilter ? column.filter : []))
}

function createFilter({ grid, store }: GridFilters, column: Options, given: Foreign): ColumnFilter {
  const config = typeof given === 'object' ? given : given === true ? {} : { type: given }
  const fieldType = store.getModel?.()?.getField(column.dataIndex)?.type
  const type = TYPES[config.type] ?? config.type ?? TYPES[fieldType] ?? TYPES[column.defaultFilterType] ?? StringFilter
  if (column.filter?.isGridFilter) column.filter.destroy()
  return column.link('filter', createTyped('grid.filter', { ...config, type, column, grid }))
}

/** Makes the filters part of what a stateful grid saves. */
function keepInState(plugin: GridFilters): void {
  const { grid } = plugin
  grid.addStateEvents('filterchange')
  plugin.mon(grid, {
    beforestatesave(_: unknown, state: Options) {
      const entries = filtersOf(plugin).map(({ dataIndex, value, active }) => [dataIndex, { value, active }])
      state.columnFilters = Object.fromEntries(entries)
    },
    staterestore(_: unknown, { columnFilters }: Options) {
      updateTogether(plugin, filter => {
        const saved = columnFilters?.[filter.dataIndex]
        if (!saved || !(saved.active || filter.active)) return
        filter.value = saved.value
        filter.setActive(saved.active)
      })
    },
  })
}

/** Changes the filters in one update, so that a remote store is asked once. */
function updateTogether(plugin: GridFilters, change: (filter: ColumnFilter) => void): void {
  const filters = plugin.store.getFilters()
  filters.beginUpdate()
  filtersOf(plugin).forEach(change)
  filters.endUpdate()
}

function addMenuItem(plugin: GridFilters, menu: Foreign): void {
  const current = (): ColumnFilter | undefined =>
    menu.activeHeader.filter?.isGridFilter ? menu.activeHeader.filter : undefined
  const separator = menu.add('-')
  const item = menu.add({
    xtype: MenuCheckItem,
    itemId: 'filters',
    text: plugin.menuFilterText,
    checked: false,
    checkHandler: (_: unknown, checked: boolean) => current()?.setActive(checked),
  })
  const showState = (): void => void item.setChecked(Boolean(current()?.active), true)
  plugin.grid.on({ filteractivate: showState, filterdeactivate: showState })
  menu.on('beforeshow', () => {
    for (const each of [separator, item]) each.setVisible(Boolean(current()))
    if (current()) item.setMenu(current()!.getMenu(), false)
    showState()
  })
}
