import { builtin } from '../../class/define'
import type { DomEvent } from '../../dom/DomEvent'
import { DropZone } from '../../dom/drag/DropTarget'
import type { Foreign, Options } from '../../types'
import type { StoreView } from '../StoreView'
import type { Dragged } from './ViewDragZone'

export type DropPosition = 'before' | 'after' | 'append'

/** Takes dragged records into a view's store, before or after the item under the pointer. */
export class ViewDropZone extends DropZone {
  static {
    builtin(this, 'Ext.view.DropZone', { alternateClassName: 'Ext.grid.ViewDropZone', values: { view: null } })
  }

  declare view: StoreView

  construct(config: Options): void {
    super.construct(config.view.getEl(), config)
  }

  getTargetFromEvent(event: DomEvent): HTMLElement | null {
    return this.view.findItemByChild(document.elementFromPoint(event.clientX, event.clientY))
  }

  /** Where the records would go, given how far down the item the pointer is, from 0 to 1. Null refuses them. */
  positionAt(over: Foreign, fraction: number, { records }: Dragged): DropPosition | null {
    if (records.includes(over)) return null
    return over && fraction < 0.5 ? 'before' : 'after'
  }

  onNodeOver(item: HTMLElement | null, _source: unknown, event: DomEvent, data: Dragged): string {
    const position = positionOf(this, item, event, data)
    if (item) item.dataset.drop = position ?? ''
    return position ? this.dropAllowed : this.dropNotAllowed
  }

  onNodeOut(item: HTMLElement): void {
    delete item.dataset.drop
  }

  onNodeDrop(item: HTMLElement | null, _source: unknown, event: DomEvent, data: Dragged): boolean {
    const { view } = this
    const position = positionOf(this, item, event, data)
    const record = item && view.getRecord(item)
    const processDrop = (): void => {
      this.handleNodeDrop(data, record, position!)
      view.fireEvent('drop', item, data, record, position)
    }
    const handlers = { wait: false, processDrop, cancelDrop() {} }
    if (!position || !view.fireEvent('beforedrop', item, data, record, position, handlers)) return false
    if (!handlers.wait) processDrop()
    return true
  }

  onContainerOver(source: unknown, event: DomEvent, data: Dragged): string {
    return this.onNodeOver(null, source, event, data)
  }

  onContainerDrop(source: unknown, event: DomEvent, data: Dragged): boolean {
    return this.onNodeDrop(null, source, event, data)
  }

  handleNodeDrop(data: Dragged, over: Foreign, position: DropPosition): void {
    const { store } = this.view
    if (data.copy) data.records = data.records.map(record => record.copy())
    else data.view.store.remove(data.records, data.view === this.view)
    store.insert(over ? store.indexOf(over) + Number(position === 'after') : store.getCount(), data.records)
    this.view.getSelectionModel().select(data.records)
  }
}

function positionOf(zone: ViewDropZone, item: HTMLElement | null, event: DomEvent, data: Dragged): DropPosition | null {
  const box = item?.getBoundingClientRect()
  if (!data.records) return null
  return zone.positionAt(item && zone.view.getRecord(item), box ? (event.clientY - box.top) / box.height : 1, data)
}
