import { builtin } from '../../class/define'
import type { Dragged } from '../../dataview/drag/ViewDragZone'
import { type DropPosition, ViewDropZone } from '../../dataview/drag/ViewDropZone'
import { copy } from '../../lang/core'
import type { Foreign, Options } from '../../types'
import { RowDragDrop } from '../plugins/RowDragDrop'

/** The plugin's configs that it hands to its drop zone. */
const DROP_SETTINGS = {
  appendOnly: false,
  allowContainerDrops: false,
  allowParentInserts: false,
  sortOnDrop: false,
  expandDelay: 1000,
}

export class TreeDropZone extends ViewDropZone {
  static {
    builtin(this, 'Ext.tree.ViewDropZone', {
      values: DROP_SETTINGS,
    })
  }

  declare appendOnly: boolean
  declare allowContainerDrops: boolean
  declare allowParentInserts: boolean
  declare sortOnDrop: boolean
  declare expandDelay: number
  declare $expanding?: ReturnType<typeof setTimeout>

  /** A closed branch opens when the pointer rests on it. */
  onNodeEnter(item: HTMLElement): void {
    const node = this.view.getRecord(item)
    if (node.isLeaf() || node.isExpanded()) return
    this.$expanding = setTimeout(() => this.view.destroyed || this.view.$host.expandNode(node), this.expandDelay)
  }

  onNodeOut(item: HTMLElement): void {
    clearTimeout(this.$expanding)
    super.onNodeOut(item)
  }

  positionAt(over: Foreign, fraction: number, data: Dragged): DropPosition | null {
    if (!over) return this.allowContainerDrops ? 'append' : null
    if (data.records.some(node => node === over || node.contains?.(over))) return null
    // The line beneath an open branch would seem to be above its first child.
    const isAboveChild = fraction > 0.5 && !this.allowParentInserts && over.isExpanded() && over.hasChildNodes()
    const isAppend =
      !over.isLeaf() && (this.appendOnly || !over.parentNode || isAboveChild || Math.abs(fraction - 0.5) < 0.25)
    if (!isAppend && this.appendOnly) return null
    const position = isAppend ? 'append' : fraction < 0.5 ? 'before' : 'after'
    const isAllowed = (isAppend ? over : over.parentNode).get('allowDrop') !== false
    return isAllowed && this.view.fireEvent('nodedragover', over, position, data) ? position : null
  }

  handleNodeDrop(data: Dragged, over: Foreign = null, position: DropPosition): void {
    const parent = position === 'append' ? (over ?? this.view.store.getRoot()) : over.parentNode
    let next = position === 'append' ? null : position === 'before' ? over : over.nextSibling
    while (data.records.includes(next)) next = next.nextSibling
    if (data.copy) data.records = data.records.map(node => node.copy(null))
    // A branch that has yet to load would lose the nodes when it does.
    this.view.$host.expandNode(parent, false, () => {
      for (const node of data.records) parent.insertBefore(node, next)
      if (this.sortOnDrop) parent.sort()
    })
  }
}

/** Lets the user move nodes within a tree, or to another of the same group. */
export class TreeDragDrop extends RowDragDrop {
  static {
    builtin(this, 'Ext.tree.plugin.TreeViewDragDrop', {
      alias: 'plugin.treeviewdragdrop',
      values: {
        ddGroup: 'TreeDD',
        dragText: '{0} selected node{1}',
        ...DROP_SETTINGS,
      },
      moot: ['nodeHighlightColor', 'nodeHighlightOnDrop', 'nodeHighlightOnRepair'],
    })
  }

  createDropZone(config: Options): ViewDropZone {
    return new TreeDropZone({ ...copy({}, this, Object.keys(DROP_SETTINGS), true), ...config })
  }
}
