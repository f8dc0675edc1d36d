import { Fragment, memo, type ReactNode, useCallback, useLayoutEffect, useMemo, useRef } from 'react'
import { classes, classList } from '../../components/css'
import { duringRender } from '../../components/rendering'
import type { RowProps } from '../../dataview/rowProps'
import { type Measure, useRowRef } from '../../dataview/useVisibleRows'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { Cell, contentOf, createMeta } from './Cell'
import { lockedStyle } from './locking'
import type { RowEditor, TableView } from './TableView'

interface Props extends RowProps<TableView> {
  isSelected: boolean
  /** The keys of the columns whose cells are selected or focused, as text so that it compares by value. */
  selectedCells: string
  focusedCell?: number
  editor?: RowEditor
  measure?: Measure
}

interface DrawnCell {
  meta: Options
  content: ReactNode
}

interface DrawnRow {
  cells: DrawnCell[]
  className: string
  bodies: ReactNode[]
}

/** Runs the application's renderers for one record. */
function draw(view: TableView, record: Foreign, recordIndex: number): DrawnRow {
  const all = view.headerCt.getGridColumns()
  const cells = view.getVisibleColumns().map((column, place) => {
    const meta = Object.assign(createMeta(column), {
      record,
      recordIndex,
      rowIndex: recordIndex,
      columnIndex: place,
      cellIndex: place,
    })
    try {
      return {
        meta,
        content: contentOf(column, column.renderCell(record, meta, recordIndex, all.indexOf(column), view)),
      }
    } catch (error) {
      // One renderer's fault must not take the grid with it.
      reportError(error)
      return { meta, content: null }
    }
  })
  const params: Options = {}
  const features = view.getFeatures()
  const className = classes(
    view.getRowClass?.(record, recordIndex, params, view.store),
    ...features.map(feature => feature.rowClass?.(record)),
  )
  return { cells, className, bodies: features.map(feature => feature.renderBody?.(record, recordIndex, params)) }
}

export const RecordRow = memo(function RecordRow(props: Props): ReactNode {
  const { view, record, index, recordIndex, version, isSelected, selectedCells, focusedCell, editor } = props
  // Selecting a row runs no renderer, since many have side effects.
  const { cells, className, bodies } = useMemo(
    () => duringRender(() => draw(view, record, recordIndex)),
    [view, record, recordIndex, version],
  )
  const element = useRef<HTMLElement>(null)
  // Applications put classes of their own on rows, which React would drop if it rewrote the attribute.
  useLayoutEffect(() => {
    if (isLegacy) Object.assign(element.current!, { rowIndex: recordIndex })
    for (const name of classList(['e2r-selected', view.selectedItemCls]))
      element.current!.classList.toggle(name, isSelected)
  })
  const rowRef = useRowRef(props)
  const ref = useCallback(
    (node: HTMLElement | null) => {
      element.current = node
      rowRef(node)
    },
    [rowRef],
  )
  const lockedCount = view.headerCt.getLockedCount()
  const selectedKeys = selectedCells.split(',')
  const isStriped = view.stripeRows && recordIndex % 2 === 1

  const cell = ({ meta, content }: DrawnCell, place: number): ReactNode => {
    const { column } = meta
    const field = editor?.renderField(column)
    const isFocused = focusedCell === column.$key
    const state = classes(
      view.markDirty &&
        column.dataIndex &&
        record.isModified?.(column.dataIndex) &&
        (isLegacy ? 'e2r-dirty x-grid3-dirty-cell' : 'e2r-dirty x-grid-dirty-cell'),
      selectedKeys.includes(String(column.$key)) && 'e2r-selected x-grid-cell-selected',
      isFocused && 'e2r-focused',
      Boolean(field) && 'e2r-editing',
    )
    const shown = column.$Cell ? (
      <column.$Cell {...{ column, record, view, version, meta }}>{content}</column.$Cell>
    ) : (
      content
    )
    return (
      <Cell
        key={column.$key}
        id={isFocused ? `${view.id}-focus` : undefined}
        column={column}
        meta={meta}
        className={state}
        style={lockedStyle(place, lockedCount)}
      >
        {field || shown}
      </Cell>
    )
  }
  return (
    <tbody
      ref={ref}
      data-index={index}
      data-recordindex={recordIndex}
      className={classes(
        'e2r-record',
        isLegacy ? 'x-grid3-row' : 'x-grid-item',
        isStriped && 'e2r-odd',
        (isLegacy || isModern) && className,
      )}
    >
      <tr
        className={classes('x-grid-row', !isLegacy && !isModern && className)}
        aria-selected={isSelected}
        aria-rowindex={index + 1}
        {...view.rowAria(record)}
      >
        {cells.map(cell)}
        <td className="e2r-filler" />
      </tr>
      {bodies.map((body, n) => (
        <Fragment key={n}>{body}</Fragment>
      ))}
      {editor?.renderTrailer?.()}
    </tbody>
  )
})
