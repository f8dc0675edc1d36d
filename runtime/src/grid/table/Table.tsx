import { memo, type ReactNode, type RefObject, useLayoutEffect, useRef, useState } from 'react'
import { classes } from '../../components/css'
import { Render, type ViewProps } from '../../components/Render'
import { duringRender } from '../../components/rendering'
import { itemHandlers } from '../../dataview/itemEvents'
import { rowProps } from '../../dataview/rowProps'
import { Band } from '../../dataview/rows'
import { EmptyText, LoadingCover } from '../../dataview/Status'
import { useVisibleRows } from '../../dataview/useVisibleRows'
import { Arrays } from '../../lang/Arrays'
import { columnWidths } from '../header/widths'
import { lockedOffsets } from './locking'
import { RecordRow } from './RecordRow'
import type { TableSelection, TableView } from './TableView'
import { WideRow } from './WideRow'
import './table.css'

const ROW_HEIGHT = 29

function useWidth(element: RefObject<HTMLElement | null>): number {
  const [width, setWidth] = useState(0)
  useLayoutEffect(() => {
    const node = element.current!
    let frame = 0
    // Waiting for the next frame keeps a scrollbar that the new widths bring from starting a loop.
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame)
      frame = requestAnimationFrame(() => setWidth(node.clientWidth))
    })
    setWidth(node.clientWidth)
    observer.observe(node)
    return () => {
      observer.disconnect()
      cancelAnimationFrame(frame)
    }
  }, [element])
  return width
}

/** Calls `render` again only when `revision` changes, and not as the table scrolls. */
const Drawn = memo(
  function Drawn({ render }: { render: () => ReactNode; revision: number }): ReactNode {
    return duringRender(render)
  },
  (before, after) => before.revision === after.revision,
)

function Spacer({ view, height }: { view: TableView; height: number | string }): ReactNode {
  return (
    <tbody aria-hidden className="e2r-spacer" style={{ height }}>
      <WideRow view={view} style={{ height }} />
    </tbody>
  )
}

export function Table({ handle: view }: ViewProps<TableView>): ReactNode {
  const { grid, headerCt, $revision: revision } = view
  const scroller = useRef<HTMLDivElement>(null)
  const columns = view.getVisibleColumns()
  const isElastic = grid.forceFit || columns.some(column => column.flex)
  const widths = columnWidths(columns, useWidth(scroller), grid.forceFit)
  const rows = view.getRows()
  const { indexes, before, after, measure } = useVisibleRows(
    view,
    scroller,
    ROW_HEIGHT,
    grid.bufferedRenderer !== false,
  )
  const model: TableSelection = view.getSelectionModel()
  const footers = view.getFeatures().filter(feature => feature.hasFooter?.())

  const row = (index: number): ReactNode => {
    const record = rows[index]
    if (record instanceof Band) {
      return (
        <tbody key={record.key} ref={measure} data-index={index} data-band>
          <Drawn render={record.render} revision={revision} />
        </tbody>
      )
    }
    const selectedColumns = model.selectedColumnsOf?.(record) ?? []
    return (
      <RecordRow
        key={record.internalId}
        {...rowProps(view, record, index)}
        measure={measure}
        isSelected={view.isRowSelected(record)}
        selectedCells={selectedColumns.map(column => column.$key).join()}
        focusedCell={view.focusedRecord === record ? view.getFocusedColumn()?.$key : undefined}
        editor={view.$editor?.record === record ? view.$editor : undefined}
      />
    )
  }
  const className = classes(
    'e2r-grid x-grid-view',
    isElastic && 'e2r-elastic',
    grid.columnLines && 'e2r-column-lines',
    grid.rowLines && 'e2r-row-lines',
    view.trackOver && 'e2r-track-over',
    view.enableTextSelection && 'e2r-selectable',
    !grid.headerBorders && 'e2r-plain-headers',
  )
  return (
    <div
      {...view.rootProps(className)}
      role={view.$role}
      tabIndex={0}
      aria-rowcount={rows.length}
      aria-activedescendant={view.focusedRecord && `${view.id}-focus`}
      {...itemHandlers(view)}
    >
      <div ref={scroller} className="e2r-grid-scroller" tabIndex={-1}>
        <table
          role="presentation"
          className={classes(footers.length > 0 && 'e2r-has-footer')}
          style={{
            minWidth: Math.floor(Arrays.sum(widths)),
            ...lockedOffsets(widths, headerCt.getLockedCount()),
          }}
        >
          <colgroup>
            {columns.map((column, n) => (
              <col key={column.$key} style={{ width: widths[n] }} />
            ))}
            <col />
          </colgroup>
          <Render handle={headerCt} />
          {before > 0 && <Spacer view={view} height={before} />}
          {indexes.map(row)}
          {after > 0 && <Spacer view={view} height={after} />}
          {footers.length > 0 && <Spacer view={view} height="100%" />}
          {footers.length > 0 && (
            <tfoot data-band>
              {footers.map((feature, n) => (
                <Drawn key={n} render={() => feature.renderFooter!()} revision={revision} />
              ))}
            </tfoot>
          )}
        </table>
        {columns.length > 0 && <EmptyText handle={view} className="x-grid-empty" />}
      </div>
      <LoadingCover handle={view} />
    </div>
  )
}
