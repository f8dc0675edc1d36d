import type { ReactNode, TdHTMLAttributes } from 'react'
import type { TableView } from './TableView'

/** A table row with one cell across all columns. */
export function WideRow({ view, ...cell }: { view: TableView } & TdHTMLAttributes<HTMLElement>): ReactNode {
  return (
    <tr>
      <td colSpan={view.getVisibleColumns().length + 1} {...cell} />
    </tr>
  )
}
