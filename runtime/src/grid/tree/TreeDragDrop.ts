import { builtin } from '../../class/define'
import type { Dragged } from '../../dataview/drag/ViewDragZone'
import { type DropPosition, ViewDropZone } from '../../dataview/drag/ViewDropZone'
import type { Foreign, Options } from '../../types'
import { RowDragDrop } from '../plugins/RowDragDrop'

export class TreeDropZone extends ViewDropZone {
  static {
    builtin(this, 'Ext.tree.ViewDropZone', {
      values: { appendOnly: false, allowContainerDrops: false, sortOnDrop: false },
    })
  }

  declare appendOnly: boolean
  declare allowContainerDrops: boolean
  declare sortOnDrop: boolean

  positionAt(over: Foreign, fraction: number, data: Dragged): DropPosition | null {
    if (!over) return this.allowContainerDrops ? 'append' : null
    if (data.records.some(node => node === over || node.contains?.(over))) return null
    const isAppend = !over.isLeaf() && (this.appendOnly || !over.parentNode || Math.abs(fraction - 0.5) < 0.25)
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
        appendOnly: false,
        allowContainerDrops: false,
        sortOnDrop: false,
      },
      moot: [
        'allowParentInserts',
        'expandDelay',
        'displayField',
        'nodeHighlightColor',
        'nodeHighlightOnDrop',
        'nodeHighlightOnRepair',
      ],
    })
  }

  declare appendOnly: boolean
  declare allowContainerDrops: boolean
  declare sortOnDrop: boolean

  createDropZone(config: Options): ViewDropZone {
    const { appendOnly, allowContainerDrops, sortOnDrop } = this
    return new TreeDropZone({ appendOnly, allowContainerDrops, sortOnDrop, ...config })
  }
}
