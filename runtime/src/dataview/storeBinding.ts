import { later } from '../components/rendering'
import { isLegacy } from '../edition'
import type { Foreign, Options } from '../types'
import type { StoreView } from './StoreView'

/** What a view does on each event of its store. */
export function storeListeners(view: StoreView): Options {
  const model = view.getSelectionModel()
  /** Events that hand out DOM nodes wait until React has made them. */
  const whenShown = (event: string, args: () => unknown[]): void => {
    if (view.rendered) later(() => view.destroyed || view.fireEvent(event, ...args()))
  }
  const reload = (): void => {
    view.$hasLoaded = true
    model.refresh()
    view.onDataRefresh()
  }
  return {
    refresh: reload,
    // Before Ext 4 this event is the refresh. Since then it follows every change.
    datachanged: isLegacy ? reload : () => view.invalidateRows(),
    groupchange: () => view.invalidate(),
    beforeload: () => view.redraw(),
    exception: () => view.redraw(),
    load(_store: Foreign, _records: Foreign, isSuccessful: unknown, operation?: Foreign) {
      if (isSuccessful !== false) {
        view.$hasLoaded = true
        view.onStoreLoad(operation)
      }
      view.redraw()
    },
    add(_store: Foreign, records: Foreign[], index: number) {
      view.invalidateRows()
      whenShown('itemadd', () => [records, index, view.getNodes(index, index + records.length - 1), view])
    },
    remove(_store: Foreign, records: Foreign, index: number, isMove: unknown) {
      view.$hasLoaded = true
      if (isMove !== true) model.onStoreRemove()
      view.invalidateRows()
      whenShown('itemremove', () => [records, index, [], view])
    },
    clear() {
      model.onStoreRemove()
      reload()
    },
    update(_store: Foreign, record: Foreign) {
      view.refreshNode(record)
      if (view.hasListeners.itemupdate)
        whenShown('itemupdate', () => [record, view.indexOf(record), view.getNode(record), view])
    },
  }
}
