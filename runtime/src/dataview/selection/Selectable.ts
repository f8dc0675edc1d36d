import { Base } from '../../class/Base'
import { builtin } from '../../class/define'
import { isTouch } from '../../edition'
import type { Foreign, Options } from '../../types'
import type { StoreView } from '../StoreView'
import type { SelectionModel } from './SelectionModel'

const modelOf = (host: Selectable): SelectionModel => host.$records.getSelectionModel()

/** The selection methods that the modern toolkit puts on a list or grid itself. */
export class Selectable extends Base {
  static {
    builtin(this, 'Ext.mixin.Selectable', {
      values: { mode: 'SINGLE', allowDeselect: false, deselectOnContainerClick: true, selectable: null, locked: false },
    })
  }

  /** The inner view that shows the records. */
  declare $records: StoreView

  select(records: Foreign, keepExisting?: boolean, suppressEvent?: boolean): void {
    modelOf(this).select(records, keepExisting, suppressEvent)
  }

  deselect(records: Foreign, suppressEvent?: boolean): void {
    modelOf(this).deselect(records, suppressEvent)
  }

  selectAll(suppressEvent?: boolean): void {
    modelOf(this).selectAll(suppressEvent)
  }

  deselectAll(suppressEvent?: boolean): void {
    modelOf(this).deselectAll(suppressEvent)
  }

  selectRange(start: Foreign, end: Foreign, keepExisting?: boolean): void {
    modelOf(this).selectRange(start, end, keepExisting)
  }

  isSelected(record: Foreign): boolean {
    return modelOf(this).isSelected(record)
  }

  hasSelection(): boolean {
    return modelOf(this).hasSelection()
  }

  getSelections(): Foreign[] {
    return modelOf(this).getSelection()
  }

  getSelected(): Foreign {
    return modelOf(this).selected
  }

  getSelectionCount(): number {
    return modelOf(this).getCount()
  }

  getLastSelected(): Foreign {
    return modelOf(this).getLastSelected()
  }

  getSelectable(): SelectionModel {
    return modelOf(this)
  }

  getMode(): string {
    return modelOf(this).getSelectionMode()
  }

  setMode(mode: string): void {
    modelOf(this).setSelectionMode(mode)
  }

  getAllowDeselect(): boolean {
    return Boolean(modelOf(this).allowDeselect)
  }

  setAllowDeselect(allow: boolean): void {
    modelOf(this).allowDeselect = allow
  }

  getDisableSelection(): boolean {
    return modelOf(this).isLocked()
  }

  setDisableSelection(disabled: boolean): void {
    modelOf(this).setLocked(disabled)
  }
}

/** What `getSelection()` returns: a list in Touch, and one record since. */
export function modernSelection(host: Selectable): Foreign {
  const records = host.$records ? host.getSelections() : []
  return isTouch ? records : (records.at(-1) ?? null)
}

/** The config of the selection model, from Ext JS 6.2's separate configs or the later `selectable`. */
export function modernSelectionConfig(host: Options): Options {
  const { selectable } = host
  const given = typeof selectable === 'string' ? { mode: selectable } : selectable || {}
  return {
    mode: given.mode ?? host.mode,
    allowDeselect: given.deselectable ?? host.allowDeselect,
    deselectOnContainerClick: host.deselectOnContainerClick,
    locked: selectable === false || Boolean(given.disabled || host.disableSelection || host.locked),
  }
}

const TAPS = {
  click: ['tap', 'singletap'],
  dblclick: ['doubletap'],
  mousedown: ['touchstart'],
  mouseup: ['touchend'],
  contextmenu: ['taphold'],
  mouseenter: ['mouseenter'],
  mouseleave: ['mouseleave'],
}

/** Makes `host` fire the modern toolkit's events for what happens in its inner view. */
export function relayModernEvents(host: Foreign, view: StoreView, targetOf: (item: HTMLElement) => Foreign): void {
  for (const [type, names] of Object.entries(TAPS)) {
    view.on(`beforeitem${type}`, (_: unknown, record: Foreign, item: HTMLElement, index: number, event: Foreign) => {
      const child = targetOf(item)
      const location = {
        view: host,
        record,
        recordIndex: index,
        viewIndex: index,
        child,
        item: child,
        event,
        sourceElement: event.target,
        column: event.position?.column,
      }
      return names.every(
        name =>
          host.fireEvent(`child${name}`, host, location) &&
          host.fireEvent(`item${name}`, host, index, child, record, event),
      )
    })
  }
  const model = view.getSelectionModel()
  for (const name of ['select', 'deselect'])
    model.on(name, (_: unknown, record: Foreign) => void host.fireEvent(name, host, record))
  model.on('beforeselect', (_: unknown, record: Foreign) => host.fireEvent('beforeselect', host, record))
  model.fireSelectionChange = changed => host.fireEvent('selectionchange', host, changed)
  view.on('refresh', () => host.fireEvent('refresh', host))
  view.on('containerclick', () => host.fireEvent('containertap', host))
}
