// The menu of a column's header. Features and plugins add their own items when it is created.
import { MenuCheckItem } from '../../overlays/MenuCheckItem'
import type { Foreign, Options } from '../../types'
import type { Column } from '../column/Column'
import type { HeaderContainer } from './HeaderContainer'

export function headerMenuItems(header: HeaderContainer): Foreign[] {
  const { grid } = header
  const active = (): Column => header.menu.activeHeader
  const sorting = [
    { itemId: 'ascItem', text: header.sortAscText, handler: () => active().sort('ASC') },
    { itemId: 'descItem', text: header.sortDescText, handler: () => active().sort('DESC') },
  ]
  const locking = [
    { itemId: 'unlockItem', text: header.unlockText, handler: () => grid.unlock(active()) },
    { itemId: 'lockItem', text: header.lockText, handler: () => grid.lock(active()) },
  ]
  const sections = [
    grid.sortableColumns && sorting,
    grid.enableColumnHide && [
      { itemId: 'columnItem', text: header.columnsText, hideOnClick: false, menu: { items: [] } },
    ],
    (grid.enableLocking || header.getLockedCount() > 0) && locking,
  ]
  return sections.filter(Boolean).flatMap((section, n) => (n ? ['-', ...section] : section))
}

/** Fits the menu to the column that it is about to open for. */
export function prepareHeaderMenu(header: HeaderContainer, column: Column): void {
  const item = (id: string): Foreign => header.menu.getComponent(id)
  for (const id of ['ascItem', 'descItem']) item(id)?.setDisabled(!column.isSortable())
  item('lockItem')?.setDisabled(!column.lockable || column.isLocked())
  item('unlockItem')?.setDisabled(!column.lockable || !column.isLocked())
  item('columnItem')?.menu.removeAll()
  item('columnItem')?.menu.add(columnItems(header, header.getTopColumns()))
}

function columnItems(header: HeaderContainer, columns: Column[]): Options[] {
  return columns
    .filter(column => column.isHideable() && (column.menuText || column.text))
    .map(column => ({
      xtype: MenuCheckItem,
      text: column.menuText || column.text,
      checked: !column.hidden,
      hideOnClick: false,
      headerId: column.id,
      menu: column.isGroupHeader ? { items: columnItems(header, column.getSubColumns()) } : undefined,
      listeners: {
        // The last column has to stay, or there would be no menu to bring the others back.
        beforecheckchange: (_: unknown, checked: boolean) => checked || header.getVisibleGridColumns().length > 1,
        checkchange: (_: unknown, checked: boolean) => void (checked ? column.show() : column.hide()),
      },
    }))
}
