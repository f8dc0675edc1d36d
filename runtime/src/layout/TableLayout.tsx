import type { ReactNode } from 'react'
import { builtin } from '../class/define'
import { classes, mergeStyles, parseStyle, toLength } from '../components/css'
import { Render } from '../components/Render'
import type { Foreign, Options } from '../types'
import { Layout } from './Layout'

/** Children fill the cells of a grid row by row, and may span several. It is a table for the sake of rules on `td`. */
export class TableLayout extends Layout {
  static {
    builtin(this, 'Ext.layout.container.Table', {
      alternateClassName: 'Ext.layout.TableLayout',
      alias: 'layout.table',
      values: { type: 'table', columns: null, tableAttrs: null, tdAttrs: null },
    })
  }

  declare columns: number | null
  declare tableAttrs: Options | null
  declare tdAttrs: Options | null

  renderItems(items: Foreign[]): ReactNode {
    const table = mergeStyles(
      { gridTemplateColumns: `repeat(${this.columns ?? items.length}, auto)`, width: toLength(this.tableAttrs?.width) },
      { gap: toLength(this.tableAttrs?.cellspacing) },
      parseStyle(this.tableAttrs?.style),
    )
    return (
      <table
        role="presentation"
        className={classes('x-table-layout e2r-layout-table', this.tableAttrs?.cls)}
        style={table}
      >
        <tbody>
          <tr>
            {items.map(item => (
              <Cell key={item.$key} item={item} attributes={{ ...this.tdAttrs, ...item.tdAttrs }} />
            ))}
          </tr>
        </tbody>
      </table>
    )
  }
}

function Cell({ item, attributes }: { item: Foreign; attributes: Options }): ReactNode {
  const own = parseStyle(attributes.style)
  const style = mergeStyles(own, {
    gridColumn: `span ${item.colspan ?? 1}`,
    gridRow: `span ${item.rowspan ?? 1}`,
    textAlign: attributes.align,
    alignContent: { top: 'start', middle: 'center', bottom: 'end' }[String(attributes.valign ?? own.verticalAlign)],
  })
  return (
    <td className={classes('x-table-layout-cell', item.cellCls, attributes.cls)} style={style}>
      <Render handle={item} />
    </td>
  )
}
