import type { CSSProperties, ReactNode } from 'react'
import { classes, parseStyle } from '../../components/css'
import { isLegacy } from '../../edition'
import { Html } from '../../template/Html'
import type { Options } from '../../types'
import type { Column } from '../column/Column'
import '../column/columns.css'

/** What a renderer may write to. Ext 3 has `css`, `attr` and `cellAttr`. */
export function createMeta(column: Column): Options {
  return {
    column,
    classes: [],
    tdCls: '',
    tdAttr: '',
    tdStyle: '',
    style: '',
    innerCls: '',
    css: '',
    attr: '',
    cellAttr: '',
  }
}

export function contentOf(column: Column, value: unknown): ReactNode {
  return <Html value={value === undefined || value === null || value === '' ? column.emptyCellText : value} />
}

/** The props for attributes that a renderer gave as HTML text. */
function attributeProps(text: string): Options {
  if (!text) return {}
  const parser = document.createElement('template')
  parser.innerHTML = `<i ${text}></i>`
  const {
    style,
    class: className,
    rowspan,
    ...rest
  } = Object.fromEntries([...(parser.content.firstElementChild?.attributes ?? [])].map(each => [each.name, each.value]))
  // Ext 3's row expanders ask for a `rowspan`, which a row body here has no room for.
  const ref = (node: HTMLElement | null): (() => void) => {
    for (const name in rest) node?.setAttribute(name, rest[name])
    return () => Object.keys(rest).forEach(name => node?.removeAttribute(name))
  }
  return { ref, className, style: style && parseStyle(style) }
}

interface Props {
  column: Column
  meta: Options
  className?: string
  style?: CSSProperties
  id?: string
  children: ReactNode
}

export function Cell({ column, meta, className, style, id, children }: Props): ReactNode {
  const outer = attributeProps(meta.tdAttr || meta.cellAttr)
  const inner = attributeProps(meta.attr)
  const hooks = isLegacy ? `x-grid3-cell x-grid3-td-${column.id}` : `x-grid-cell ${column.getCellId()}`
  const ownStyle = meta.tdStyle || column.css
  return (
    <td
      ref={outer.ref}
      id={id}
      role="gridcell"
      data-column={column.$key}
      data-qtip={meta.tip}
      className={classes(
        hooks,
        `e2r-align-${meta.align ?? column.align}`,
        column.tdCls,
        meta.tdCls,
        meta.css,
        ...meta.classes,
        outer.className,
        className,
      )}
      style={{ ...style, ...outer.style, ...(ownStyle && parseStyle(ownStyle)) }}
    >
      <div
        ref={inner.ref}
        className={classes(
          'e2r-cell',
          isLegacy ? `x-grid3-cell-inner x-grid3-col-${column.id}` : 'x-grid-cell-inner',
          column.cellWrap && 'e2r-wrap',
          column.innerCls,
          meta.innerCls,
          inner.className,
        )}
        style={{ ...inner.style, ...(meta.style && parseStyle(meta.style)) }}
      >
        {children}
      </div>
    </td>
  )
}
