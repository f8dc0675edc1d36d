import type { Foreign } from '../types'
import type { StoreView } from './StoreView'

/** Makes `host` fire the events of Ext 3's DataView, which hand out indexes and nodes rather than records. */
export function relayLegacyItemEvents(view: StoreView, host: Foreign): void {
  for (const name of ['beforeclick', 'click', 'dblclick', 'contextmenu', 'mouseenter', 'mouseleave']) {
    const relay = (_view: unknown, _record: unknown, item: HTMLElement, index: number, event: unknown): boolean =>
      host.fireEvent(name, host, index, item, event)
    view.on(name === 'beforeclick' ? 'beforeitemclick' : `item${name}`, relay)
  }
  const model = view.getSelectionModel()
  model.$reportsEachStep = false
  // Its selection is of nodes, and ends with them.
  model.refresh = () => model.deselectAll()
  model.on('beforeselect', (_: unknown, record: Foreign) =>
    host.fireEvent('beforeselect', host, view.getNode(record), view.getSelectedNodes()),
  )
  model.on('selectionchange', () => host.fireEvent('selectionchange', host, view.getSelectedNodes()))
}
