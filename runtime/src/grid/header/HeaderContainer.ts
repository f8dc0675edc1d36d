import { builtin } from '../../class/define'
import { withDescendants } from '../../components/children'
import { Container } from '../../components/Container'
import { Arrays } from '../../lang/Arrays'
import { Menu } from '../../overlays/Menu'
import type { Foreign, Options } from '../../types'
import { Column } from '../column/Column'
import { sortDirection } from '../column/sorting'
import { headerMenuItems, prepareHeaderMenu } from './headerMenu'
import { HeaderRows } from './HeaderRows'
import { leavesOf, visibleLeavesOf } from './leaves'
import { MIN_WIDTH } from './widths'

export const HEADER_EVENTS = [
  'columnresize',
  'columnmove',
  'columnhide',
  'columnshow',
  'columnschanged',
  'sortchange',
  'headerclick',
  'headercontextmenu',
  'headertriggerclick',
]

/** Holds a grid's columns. It also answers for Ext's ColumnManager. */
export class HeaderContainer extends Container {
  static {
    builtin(this, 'Ext.grid.header.Container', {
      alternateClassName: 'Ext.grid.HeaderContainer',
      xtype: 'headercontainer',
      values: {
        $view: HeaderRows,
        defaultType: Column,
        isRootHeader: true,
        grid: null,
        sortAscText: 'Sort Ascending',
        sortDescText: 'Sort Descending',
        columnsText: 'Columns',
        lockText: 'Lock',
        unlockText: 'Unlock',
      },
    })
  }

  declare $visible?: Column[]
  declare grid: Foreign
  declare menu?: Foreign
  declare sortAscText: string
  declare sortDescText: string
  declare columnsText: string
  declare lockText: string
  declare unlockText: string

  getRefOwner(): Foreign {
    return this.grid
  }

  getRefItems(deep?: boolean): Foreign[] {
    return [...super.getRefItems(deep), ...withDescendants([this.menu], deep)]
  }

  /** The outermost columns in the order shown: locked ones come first. */
  getTopColumns(): Column[] {
    const columns: Column[] = this.items.getRange()
    const isAnyLocked = columns.some(column => column.locked)
    const isLocked = (column: Options): boolean => column.locked || (isAnyLocked && column.autoLock)
    return [...columns.filter(isLocked), ...columns.filter(column => !isLocked(column))]
  }

  getGridColumns(): Column[] {
    return this.getTopColumns().flatMap(leavesOf)
  }

  getVisibleGridColumns(): Column[] {
    return (this.$visible ??= this.getTopColumns().flatMap(visibleLeavesOf))
  }

  /** How many of the visible columns stay in place when the others scroll. */
  getLockedCount(): number {
    return this.getVisibleGridColumns().findLastIndex(column => column.isLocked()) + 1
  }

  getColumns(): Column[] {
    return this.getGridColumns()
  }

  getColumnCount(): number {
    return this.getGridColumns().length
  }

  getTableWidth(): number {
    return Arrays.sum(this.getVisibleGridColumns().map(column => column.getWidth() ?? 0))
  }

  getFirst(): Column | null {
    return this.getHeaderAtIndex(0)
  }

  getLast(): Column | null {
    return this.getGridColumns().at(-1) ?? null
  }

  indexOf(column: Column): number {
    return this.getGridColumns().indexOf(column)
  }

  getNextSibling(column: Column): Column | null {
    const index = this.indexOf(column)
    return index < 0 ? null : this.getHeaderAtIndex(index + 1)
  }

  getPreviousSibling(column: Column): Column | null {
    return this.getHeaderAtIndex(this.indexOf(column) - 1)
  }

  getHeaderAtIndex(index: number): Column | null {
    return this.getGridColumns()[index] ?? null
  }

  getHeaderIndex(column: Column): number {
    return this.getGridColumns().indexOf(leavesOf(column)[0])
  }

  getHeaderByDataIndex(dataIndex: string): Column | null {
    return this.getGridColumns().find(column => column.dataIndex === dataIndex) ?? null
  }

  getHeaderById(id: string): Column | null {
    return this.getGridColumns().find(column => column.getItemId() === id) ?? null
  }

  onDescendantsChanged(): void {
    super.onDescendantsChanged()
    this.onColumnsChanged()
  }

  onColumnsChanged(): void {
    this.$visible = undefined
    this.redraw()
    if (this.grid?.headerCt !== this || this.destroying) return
    this.grid.$records?.invalidate()
    this.fireEvent('columnschanged', this)
  }

  onVisibilityChange(column: Column): void {
    this.onColumnsChanged()
    this.fireEvent(column.hidden ? 'columnhide' : 'columnshow', this, column)
  }

  resizeColumn(column: Column, wanted: number): void {
    const width = Math.max(Math.round(wanted), MIN_WIDTH)
    Object.assign(column, { flex: null, width })
    this.grid.$records.redraw()
    this.fireEvent('columnresize', this, column, width)
  }

  /** Moves a column to the place of one of its siblings. */
  moveColumn(column: Column, target: Column): void {
    const [from, to] = [this.getHeaderIndex(column), this.getHeaderIndex(target)]
    column.locked = target.locked
    column.ownerCt.move(column, column.ownerCt.items.indexOf(target))
    this.onColumnsChanged()
    this.fireEvent('columnmove', this, column, from, to)
  }

  /** Reads off the store which columns it is sorted by. */
  syncSortState(): void {
    for (const column of this.getGridColumns()) {
      const state = sortDirection(this.grid.store, column)
      if (state === column.sortState) continue
      column.sortState = state
      column.redraw()
      if (state && this.grid.rendered) this.fireEvent('sortchange', this, column, state)
    }
  }

  getMenuItems(): Foreign[] {
    return headerMenuItems(this)
  }

  getMenu(): Foreign {
    if (!this.menu) {
      this.menu = new Menu({ items: this.getMenuItems(), ownerCmp: this })
      this.fireEvent('menucreate', this, this.menu)
      this.grid.fireEvent('headermenucreate', this.grid, this.menu, this)
    }
    return this.menu
  }

  showMenuBy(event: unknown, target: HTMLElement, column: Column): void {
    if (!this.fireEvent('headertriggerclick', this, column, event, target)) return
    const menu = this.getMenu()
    menu.activeHeader = column
    prepareHeaderMenu(this, column)
    menu.showBy(target, 'tl-bl?')
  }

  doDestroy(): void {
    this.menu?.destroy()
    super.doDestroy()
  }
}
