import type { AriaAttributes } from 'react'
import { builtin } from '../../class/define'
import type { Hit } from '../../dataview/itemEvents'
import type { DomEvent } from '../../dom/DomEvent'
import { isLegacy, isModern } from '../../edition'
import type { Callback, Foreign } from '../../types'
import { TableView } from '../table/TableView'

const isCheckable = (node: Foreign): boolean => typeof node.get('checked') === 'boolean'

/** The rows of a tree. */
export class TreeView extends TableView {
  static {
    builtin(this, 'Ext.tree.View', {
      xtype: 'treeview',
      values: {
        $role: 'treegrid',
        $selectsOn: 'click',
        isTreeView: true,
        stripeRows: false,
        loadMask: false,
        toggleOnDblClick: true,
        expanderSelector: '.x-tree-expander',
      },
      moot: ['animate'],
    })
  }

  declare toggleOnDblClick: boolean
  declare expanderSelector: string

  getTreeStore(): Foreign {
    return this.store
  }

  /** Whether a node has an arrow depends on its children, which change without an update of the node. */
  stampOf(node: Foreign): string {
    return `${super.stampOf(node)} ${node.getDepth()} ${node.isExpandable()}`
  }

  rowAria(node: Foreign): AriaAttributes {
    return {
      'aria-level': node.getDepth() + (this.grid.rootVisible ? 1 : 0),
      'aria-expanded': node.isExpandable() ? node.isExpanded() : undefined,
    }
  }

  expand(node: Foreign, deep?: boolean, done?: Callback, scope?: Foreign): void {
    node.expand(deep, ...(isLegacy ? [false] : []), done, scope)
  }

  collapse(node: Foreign, deep?: boolean, done?: Callback, scope?: Foreign): void {
    node.collapse(deep, ...(isLegacy ? [false] : []), done, scope)
  }

  toggle(node: Foreign, deep?: boolean): void {
    if (node.isExpanded()) this.collapse(node, deep)
    else this.expand(node, deep)
  }

  getChecked(): Foreign[] {
    const checked: Foreign[] = []
    this.store.getRoot()?.cascade((node: Foreign) => void (node.get('checked') && checked.push(node)))
    return checked
  }

  beforeItemEvent(hit: Hit): boolean {
    const { type, record: node, event } = hit
    const isOnArrow = event.getTarget(this.expanderSelector)
    const isOnBox = event.getTarget('.e2r-tree-cell > .e2r-check')
    if (type === 'click' && (isOnArrow || (isModern && !this.grid.expanderOnly))) this.toggle(node, event.ctrlKey)
    if (type === 'click' && isOnBox) this.onCheckChange(node, event)
    if (isOnArrow && ['click', 'dblclick'].includes(type) && !this.grid.selectOnExpander) return false
    if (isLegacy && isOnBox) return false
    if (type === 'dblclick' && this.toggleOnDblClick && node.isExpandable() && !this.grid.editingPlugin)
      this.toggle(node)
    return super.beforeItemEvent(hit)
  }

  onCheckChange(node: Foreign, event: DomEvent): void {
    const checked = !node.get('checked')
    if (isLegacy) return node.ui.toggleCheck(checked)
    if (!this.fireEvent('beforecheckchange', node, !checked, event)) return
    setChecked(this, node, checked, event)
    if (!['up', 'both'].includes(this.grid.checkPropagation)) return
    for (let parent = node.parentNode; parent && isCheckable(parent); parent = parent.parentNode) {
      const all = parent.childNodes.filter(isCheckable).every((child: Foreign) => child.get('checked'))
      if (all === parent.get('checked')) break
      parent.set('checked', all)
      this.fireEvent('checkchange', parent, all, event)
    }
  }

  navigate(event: DomEvent): boolean {
    const node = this.focusedRecord
    const key = event.key()
    if (!node || (this.getFocusedColumn() as Foreign)?.isTreeColumn !== true) return super.navigate(event)
    if (key === ' ' && isCheckable(node)) this.onCheckChange(node, event)
    else if (key === 'ArrowRight' && node.isExpandable() && !node.isExpanded()) this.expand(node)
    else if (key === 'ArrowLeft' && node.isExpandable() && node.isExpanded()) this.collapse(node)
    else if (key === 'Enter' && node.isExpandable()) this.toggle(node)
    else if (key === '*') this.grid.expandAll()
    else if (key === 'ArrowLeft' && this.store.indexOf(node.parentNode) >= 0) {
      this.focusNode(node.parentNode)
      this.getSelectionModel().selectWithEvent(node.parentNode, event)
    } else return super.navigate(event)
    return true
  }
}

function setChecked(view: TreeView, node: Foreign, checked: boolean, event: DomEvent): void {
  node.set('checked', checked)
  const children = ['down', 'both'].includes(view.grid.checkPropagation) ? node.childNodes.filter(isCheckable) : []
  for (const child of children) {
    if (child.get('checked') !== checked && view.fireEvent('beforecheckchange', child, !checked, event))
      setChecked(view, child, checked, event)
  }
  view.fireEvent('checkchange', node, checked, event)
}
