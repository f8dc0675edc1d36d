// Ext 3's selection models for trees.
import { builtin } from '../../../class/define'
import { SelectionModel } from '../../../dataview/selection/SelectionModel'
import type { Foreign } from '../../../types'

export class NodeSelectionModel extends SelectionModel {
  static {
    builtin(this, 'Ext.tree.DefaultSelectionModel', {
      values: { deselectOnContainerClick: false, $reportsEachStep: false },
    })
  }

  doSelect(node: Foreign, keepExisting?: boolean, suppressEvent?: boolean): void {
    if (this.isSelected(node) || this.fireEvent('beforeselect', this, node, this.getSelectedNode()))
      super.doSelect(node, keepExisting, suppressEvent)
  }

  select(node: Foreign, _event?: Foreign, keepExisting?: boolean): Foreign {
    super.select(node, keepExisting)
    return node
  }

  onSelectChange(_node: Foreign, _isSelected: boolean, _suppressEvent: boolean | undefined, commit: () => void): void {
    commit()
  }

  fireSelectionChange(): void {
    this.fireEvent(
      'selectionchange',
      this,
      this.selectionMode === 'SINGLE' ? this.getSelectedNode() : this.getSelection(),
    )
  }

  getSelectedNode(): Foreign {
    return this.lastSelected
  }

  get selNode(): Foreign {
    return this.lastSelected
  }

  selectNext(): Foreign {
    return selectNeighbour(this, 1)
  }

  selectPrevious(): Foreign {
    return selectNeighbour(this, -1)
  }

  unselect(node: Foreign, silent?: boolean): void {
    this.deselect(node, silent)
  }

  clearSelections(silent?: boolean): void {
    this.deselectAll(silent)
  }
}

export class MultiNodeSelectionModel extends NodeSelectionModel {
  static {
    builtin(this, 'Ext.tree.MultiSelectionModel', { values: { mode: 'MULTI' } })
  }

  getSelectedNodes(): Foreign[] {
    return this.getSelection()
  }
}

/** Selects the node that is shown beside the selected one, and returns it, or null. */
function selectNeighbour(model: NodeSelectionModel, step: number): Foreign {
  const node = model.lastSelected && model.store.getAt(model.store.indexOf(model.lastSelected) + step)
  return node ? model.select(node) : null
}
