import { Button } from '@blueprintjs/core'
import { ArrowDown, ArrowUp, CaretDown } from '@blueprintjs/icons'
import {
  type DragEvent,
  type HTMLAttributes,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
  type SyntheticEvent,
  use,
  useSyncExternalStore,
} from 'react'
import { tipAttributes } from '../../components/attributes'
import { classes } from '../../components/css'
import { trackDrag } from '../../components/dragging'
import { renderAll, type ViewProps } from '../../components/Render'
import { DomEvent } from '../../dom/DomEvent'
import { Html } from '../../template/Html'
import type { Foreign } from '../../types'
import { CheckBox } from '../column/CheckBox'
import type { Column } from '../column/Column'
import { HeaderPlace } from './HeaderPlace'
import { MIN_WIDTH } from './widths'
import './header.css'

let dragged: Column | undefined

/** Lets a header be dropped on one of its siblings. */
function moving(column: Column): HTMLAttributes<HTMLElement> {
  const accepts = (): boolean =>
    Boolean(dragged && dragged !== column && dragged.ownerCt === column.ownerCt && column.draggable)
  return {
    draggable: Boolean(column.draggable && column.getGrid().enableColumnMove),
    onDragStart: () => void (dragged = column),
    onDragEnd: () => void (dragged = undefined),
    onDragOver: (event: DragEvent) => accepts() && event.preventDefault(),
    onDrop: () => accepts() && column.getRootHeaderCt()!.moveColumn(dragged!, column),
  }
}

function startResize(column: Column, event: PointerEvent): void {
  const start = column.$node!.offsetWidth
  let width = start
  const move = (dx: number): void => {
    width = Math.max(MIN_WIDTH, start + dx)
    Object.assign(column, { flex: null, width })
    column.getView()!.redraw()
  }
  trackDrag(event, move, () => width !== start && column.getRootHeaderCt()!.resizeColumn(column, width))
}

function HeaderCheck({ column }: { column: Foreign }): ReactNode {
  const checked = useSyncExternalStore(column.getView().$changes.subscribe, () => column.getHeaderCheck())
  return checked !== undefined && <CheckBox checked={checked} label="All rows" />
}

export function ColumnHeader({ handle: column }: ViewProps<Column>): ReactNode {
  const { style, ...spans } = use(HeaderPlace)
  const { ref, className } = column.rootProps(
    classes(
      'x-column-header',
      `e2r-align-${column.align}`,
      column.$isFiltered && 'e2r-filtered x-grid-filters-filtered-column',
    ),
  )
  const header = column.getRootHeaderCt()
  if (!header) return null
  const { grid } = header
  const hasMenu = !column.menuDisabled && !column.isGroupHeader && grid.enableHdMenu
  const activate = (event: SyntheticEvent<HTMLElement>): void =>
    column.onTitleElClick(new DomEvent(event), event.currentTarget)
  const openMenu = (event: SyntheticEvent<HTMLElement>): void =>
    header.showMenuBy(new DomEvent(event), event.currentTarget, column)
  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const action = { Enter: activate, ' ': activate, ArrowDown: hasMenu && openMenu }[event.key]
    if (!action) return
    event.preventDefault()
    action(event)
  }
  const Arrow = column.sortState === 'ASC' ? ArrowUp : ArrowDown
  return (
    <th
      ref={ref}
      id={column.$componentId ?? column.id}
      className={className}
      style={style}
      scope="col"
      {...spans}
      aria-sort={column.sortState ? (column.sortState === 'ASC' ? 'ascending' : 'descending') : undefined}
      onContextMenu={event => header.fireEvent('headercontextmenu', header, column, new DomEvent(event), event.target)}
    >
      <div
        className="e2r-column-title"
        tabIndex={column.isSortable() || hasMenu ? 0 : undefined}
        {...tipAttributes(column.tooltip, column.tooltipType)}
        onClick={activate}
        onKeyDown={onKeyDown}
        {...moving(column)}
      >
        {column.text && (
          <span className="x-column-header-text">
            <Html value={column.text} />
          </span>
        )}
        {'getHeaderCheck' in column && <HeaderCheck column={column} />}
        {column.sortState && <Arrow size={12} />}
      </div>
      {hasMenu && (
        <Button
          className="e2r-column-menu"
          aria-label="Column menu"
          icon={<CaretDown />}
          size="small"
          variant="minimal"
          tabIndex={-1}
          onClick={openMenu}
        />
      )}
      {!column.isGroupHeader && column.items.getCount() > 0 && (
        <div className="e2r-column-items">{renderAll(column.items.getRange())}</div>
      )}
      {!column.isGroupHeader && column.resizable && grid.enableColumnResize && (
        <div
          className="e2r-column-resizer"
          // Otherwise the browser starts to drag the title beneath.
          onMouseDown={event => event.preventDefault()}
          onPointerDown={event => startResize(column, event)}
          onDoubleClick={() => column.autoSize()}
        />
      )}
    </th>
  )
}
