import type { ReactNode } from 'react'
import { isModern } from '../../edition'
import { Arrays } from '../../lang/Arrays'
import type { Foreign, Options } from '../../types'
import type { Column } from '../column/Column'
import { applyFormatter, callRenderer } from '../column/formatting'
import { Cell, contentOf, createMeta } from '../table/Cell'
import { lockedStyle } from '../table/locking'
import type { TableView } from '../table/TableView'

const sum = (values: Foreign[]): number => Arrays.sum(values.map(value => Number(value) || 0))
const defined = (values: Foreign[]): Foreign[] => values.filter(value => value !== undefined)

const AGGREGATES: Record<string, (values: Foreign[]) => unknown> = {
  sum,
  count: values => values.length,
  average: values => (values.length ? sum(values) / values.length : 0),
  min: values => Arrays.min(defined(values)),
  max: values => Arrays.max(defined(values)),
}

function aggregate(column: Column, records: Foreign[]): unknown {
  const type = column.summaryType ?? column.summary
  if (!type) return undefined
  const values = records.map(record => record.get(column.dataIndex))
  if (Object.hasOwn(AGGREGATES, type)) return AGGREGATES[type](values)
  return callRenderer(type, column, [records, isModern ? column.dataIndex : values])
}

/** One table row with each column's summary of `records`. A server may have sent the values as `remote`. */
export function renderSummary(view: TableView, records: Foreign[], remote?: Options): ReactNode {
  const columns = view.getVisibleColumns()
  const values = columns.map(column =>
    remote && column.dataIndex! in remote ? remote[column.dataIndex!] : aggregate(column, records),
  )
  const data: Options = {}
  columns.forEach((column, n) => {
    if (values[n] !== undefined) data[column.id] = data[column.dataIndex ?? column.id] = values[n]
  })
  const record = { isSummary: true, data, get: (name: string) => data[name], getData: () => data }

  const draw = (column: Column, value: unknown, meta: Options): unknown => {
    if (column.summaryFormatter) return applyFormatter(column.summaryFormatter, value, column)
    if (column.summaryRenderer)
      return callRenderer(column.summaryRenderer, column, [value, data, column.dataIndex, meta])
    return value === undefined || column.$Cell || !column.dataIndex
      ? value
      : column.renderCell(record, meta, -1, column.getIndex(), view)
  }
  const lockedCount = view.headerCt.getLockedCount()
  return (
    <tr className="e2r-summary x-grid-row-summary">
      {columns.map((column, n) => {
        const meta = { ...createMeta(column), record }
        const content = contentOf(column, draw(column, values[n], meta))
        return (
          <Cell key={column.$key} column={column} meta={meta} style={lockedStyle(n, lockedCount)}>
            {content}
          </Cell>
        )
      })}
      <td className="e2r-filler" />
    </tr>
  )
}
