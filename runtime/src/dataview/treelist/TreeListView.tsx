import { PopoverNext } from '@blueprintjs/core'
import { ChevronDown, ChevronRight } from '@blueprintjs/icons'
import type { KeyboardEvent, ReactNode } from 'react'
import { classes } from '../../components/css'
import { Icon } from '../../components/Icon'
import type { ViewProps } from '../../components/Render'
import { DomEvent } from '../../dom/DomEvent'
import { Html } from '../../template/Html'
import type { Foreign } from '../../types'
import { visibleChildrenOf } from '../treeNodes'
import type { TreeList } from './TreeList'
import './treelist.css'

const INDENT = 18

interface NodeProps {
  list: TreeList
  node: Foreign
  depth: number
  /** Shows the children whatever the node's own state, as the flyout of a micro list does. */
  isForcedOpen?: boolean
}

const iconOf = (list: TreeList, node: Foreign): string => node.get(list.defaults?.iconClsProperty ?? 'iconCls')
const textOf = (list: TreeList, node: Foreign): string => node.get(list.defaults?.textProperty ?? 'text')

function onKeyDown(list: TreeList, node: Foreign, event: KeyboardEvent<HTMLElement>): void {
  const rows = [...event.currentTarget.closest('.e2r-treelist')!.querySelectorAll<HTMLElement>('.e2r-treelist-row')]
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
  if (step) rows[rows.indexOf(event.currentTarget) + step]?.focus()
  else if (event.key === 'Enter' || event.key === ' ') list.onItemClick(node, new DomEvent(event))
  else if (event.key === 'ArrowRight' || event.key === 'ArrowLeft') list.toggleNode(node, event.key === 'ArrowRight')
  else return
  event.preventDefault()
}

function Branch({ list, node, depth, isForcedOpen }: NodeProps): ReactNode {
  const isOpen = isForcedOpen || node.isExpanded()
  const isSelected = list.selection === node
  const isOnPath = list.highlightPath && list.selection?.isAncestor(node)
  const Chevron = isOpen ? ChevronDown : ChevronRight
  const expander = (
    <span className="e2r-treelist-slot">{node.isExpandable() && <Chevron className="x-treelist-item-expander" />}</span>
  )
  return (
    <li
      role="treeitem"
      aria-selected={isSelected}
      aria-expanded={node.isExpandable() ? isOpen : undefined}
      data-recordid={node.internalId}
      className={classes(
        'x-treelist-item',
        isSelected && 'x-treelist-item-selected',
        isOnPath && 'x-treelist-item-selected-parent',
        isOpen && 'x-treelist-item-expanded',
        node.isLeaf() && 'x-treelist-item-leaf',
      )}
    >
      <div
        className={classes('e2r-treelist-row x-treelist-row', node.get('rowCls'))}
        style={{ paddingLeft: 8 + depth * (list.indent ?? INDENT) }}
        tabIndex={isSelected || depth === 0 ? 0 : -1}
        onClick={event => list.onItemClick(node, new DomEvent(event))}
        onKeyDown={event => onKeyDown(list, node, event)}
      >
        {list.expanderFirst && expander}
        <span className="e2r-treelist-slot">
          <Icon iconCls={iconOf(list, node)} />
        </span>
        <span className="e2r-treelist-text x-treelist-item-text">
          <Html value={textOf(list, node)} />
        </span>
        {!list.expanderFirst && expander}
      </div>
      {isOpen && (
        <ul role="group">
          {visibleChildrenOf(node).map(child => (
            <Branch key={child.internalId} list={list} node={child} depth={depth + 1} />
          ))}
        </ul>
      )}
    </li>
  )
}

function MicroTool({ list, node }: NodeProps): ReactNode {
  const flyout = (
    <ul role="tree" className="e2r-treelist e2r-treelist-flyout">
      <Branch list={list} node={node} depth={0} isForcedOpen />
    </ul>
  )
  const isSelected = list.selection === node || Boolean(list.selection?.isAncestor(node))
  return (
    <li role="treeitem" aria-selected={isSelected} aria-label={textOf(list, node)}>
      <PopoverNext content={flyout} interactionKind="hover" placement="right-start" arrow={false} fill>
        <div
          className="e2r-treelist-row e2r-treelist-tool"
          onClick={event => list.onItemClick(node, new DomEvent(event))}
        >
          <Icon iconCls={iconOf(list, node)} />
        </div>
      </PopoverNext>
    </li>
  )
}

export function TreeListView({ handle: list }: ViewProps<TreeList>): ReactNode {
  const Entry = list.micro ? MicroTool : Branch
  const root = list.store?.getRoot()
  return (
    <div {...list.rootProps(classes('x-treelist', list.ui && `e2r-treelist-roomy x-treelist-${list.ui}`))}>
      <ul role="tree" className="e2r-treelist">
        {visibleChildrenOf(root).map(node => (
          <Entry key={node.internalId} list={list} node={node} depth={0} />
        ))}
      </ul>
    </div>
  )
}
