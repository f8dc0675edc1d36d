import type { DomEvent } from '../dom/DomEvent'
import type { StoreView } from './StoreView'

const PAGE = 10

/** Moves the focus and the selection through a view's records. Returns whether the key was one of its own. */
export function navigateRecords(view: StoreView, event: DomEvent): boolean {
  const model = view.getSelectionModel()
  const records = view.getViewRange()
  const key = event.key()
  if (!model.enableKeyNav || !records.length) return false
  if (key === 'a' && event.ctrlKey && model.selectionMode !== 'SINGLE') {
    model.selectAll()
    return true
  }
  const at = records.indexOf(view.focusedRecord ?? model.lastSelected)
  const targets: Record<string, number> = {
    ' ': at,
    ArrowUp: at - 1,
    ArrowLeft: at - 1,
    ArrowDown: at + 1,
    ArrowRight: at + 1,
    PageUp: at - PAGE,
    PageDown: at + PAGE,
    Home: 0,
    End: Infinity,
  }
  if (!(key in targets)) return false
  const record = records[Math.max(0, Math.min(records.length - 1, targets[key]))]
  view.focusNode(record)
  model.selectWithEvent(record, event)
  return true
}
