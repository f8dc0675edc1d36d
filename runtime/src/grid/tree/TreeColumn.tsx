import { Spinner } from '@blueprintjs/core'
import { ChevronDown, ChevronRight, Document, FolderClose, FolderOpen } from '@blueprintjs/icons'
import type { ReactNode } from 'react'
import { builtin } from '../../class/define'
import { classes } from '../../components/css'
import { hasIcon, Icon } from '../../components/Icon'
import type { Foreign, Options } from '../../types'
import { CheckBox } from '../column/CheckBox'
import { type CellProps, Column } from '../column/Column'
import type { TableView } from '../table/TableView'
import './tree.css'

const INDENT = 18

function NodeIcon({ node, meta }: { node: Foreign; meta: Options }): ReactNode {
  const [iconCls, icon, glyph] = ['iconCls', 'icon', 'glyph'].map(name => meta[name] || node.get(name))
  const Default = node.isLeaf() ? Document : node.isExpanded() ? FolderOpen : FolderClose
  if (node.get('loading')) return <Spinner size={16} />
  if (hasIcon({ iconCls, icon, glyph })) return <Icon className="x-tree-icon" {...{ iconCls, icon, glyph }} />
  return <Default className="x-tree-icon" />
}

function TreeCell({ record: node, view, meta, children }: CellProps): ReactNode {
  const depth = node.getDepth() - (view.grid.rootVisible ? 0 : 1)
  const Chevron = node.isExpanded() ? ChevronDown : ChevronRight
  const checked = node.get('checked')
  const href = node.get('href')
  const Text = href ? 'a' : 'span'
  return (
    <div
      className={classes('e2r-tree-cell', node.get('disabled') && 'bp6-text-disabled')}
      style={{ paddingLeft: depth * INDENT }}
      data-qtip={node.get('qtip') || undefined}
      data-qtitle={node.get('qtitle') || undefined}
    >
      <span className="e2r-tree-slot">
        {node.isExpandable() && <Chevron className="e2r-expander x-tree-expander" />}
      </span>
      {typeof checked === 'boolean' && <CheckBox checked={checked} label="Checked" />}
      <span className="e2r-tree-slot">
        <NodeIcon node={node} meta={meta} />
      </span>
      <Text className="x-tree-node-text" {...(href && { href, target: node.get('hrefTarget') || undefined })}>
        {children}
      </Text>
    </div>
  )
}

/** The column that shows a tree's shape: each node's depth, arrow, box and icon. */
export class TreeColumn extends Column {
  static {
    builtin(this, 'Ext.tree.Column', {
      alternateClassName: 'Ext.grid.column.Tree',
      xtype: 'treecolumn',
      values: {
        $Cell: TreeCell,
        isTreeColumn: true,
        autoLock: true,
        hideable: false,
        lockable: false,
        draggable: false,
      },
    })
  }

  renderCell(node: Foreign, meta: Options, row: number, index: number, view: TableView): unknown {
    meta.classes.push(node.get('cls'))
    return super.renderCell(node, meta, row, index, view)
  }
}
