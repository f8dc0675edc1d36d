import type { ReactNode } from 'react'
import { isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import type { Column } from '../column/Column'
import { applyFormatter, callRenderer } from '../column/formatting'
import { Cell, contentOf, createMeta } from '../table/Cell'
import { lockedStyle } from '../table/locking'
import type { TableView } from '../table/TableView'

const sum = (values: Foreign[]): number => values.reduce((total, value) => total + (Number(value) || 0), 0)
const best = (isBetter: (a: Foreign, b: Foreign) => boolean) => (values: Foreign[]) =>
  values.reduce((found, value) => (found === undefined || isBetter(value, found) ? value : found), undefined)

const AGGREGATES: Record<string, (values: Foreign[]) => unknown> = {
  sum,
  count: values => values.length,
  average: values => (values.length ? sum(values) / values.length : 0),
  min: best((a, b) => a < b),
  max: best((a, b) => a > b),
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
  const data = Object.fromEntries(
    columns.flatMap((column, n) =>
      values[n] === undefined
        ? []
        : [
            [column.dataIndex ?? column.id, values[n]],
            [column.id, values[n]],
          ],
    ),
  )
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

/** The summaries that the last reply holds under `root`. */
export function remoteSummaries(view: TableView, root: string | null): Options[] {
  const reply = root && view.store.getProxy()?.getReader()?.rawData
  return reply ? [root.split('.').reduce((value, key) => value?.[key], reply) ?? []].flat() : []
}
