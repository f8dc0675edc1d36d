import type { DomEvent } from '../dom/DomEvent'
import type { Foreign } from '../types'
import type { StoreView } from './StoreView'

const PAGE = 10

/** Moves the focus, and with it the selection, through a view's records. */
export class NavigationModel {
  navigateOnSpace = true

  constructor(readonly view: StoreView) {}

  getRecord(): Foreign {
    return this.view.focusedRecord ?? null
  }

  getLastFocused(): Foreign {
    return this.getRecord()
  }

  /** An index, or in a grid a cell's position. */
  getPosition(): Foreign {
    return this.getRecord() && this.view.positionOf(this.getRecord())
  }

  /** Takes a record, an index or a cell's position. Without one, no record has the focus. */
  setPosition(given?: Foreign): void {
    if (given || given === 0) return this.view.focusNode(given.isCellContext ? given.record : given)
    this.view.focusedRecord = undefined
    this.view.redraw()
  }

  /** Returns whether the key was one of its own. */
  onKeyDown(event: DomEvent): boolean {
    const { view } = this
    const model = view.getSelectionModel()
    const records = view.getViewRange()
    const key = event.key()
    if (!model.enableKeyNav || !records.length || (key === ' ' && !this.navigateOnSpace)) return false
    if (key === 'a' && event.ctrlKey && model.selectionMode !== 'SINGLE') {
      model.selectAll()
      return true
    }
    const steps: Record<string, number> = {
      ' ': 0,
      ArrowUp: -1,
      ArrowLeft: -1,
      ArrowDown: 1,
      ArrowRight: 1,
      PageUp: -PAGE,
      PageDown: PAGE,
      Home: -Infinity,
      End: Infinity,
    }
    if (!(key in steps)) return false
    const wanted = records.indexOf(view.focusedRecord ?? model.lastSelected) + steps[key]
    const record = records[Math.max(0, Math.min(records.length - 1, wanted))]
    this.setPosition(record)
    model.selectWithEvent(record, event)
    return true
  }
}
