// Turns the DOM events inside a view into Ext's item and container events.
import type { DOMAttributes, SyntheticEvent } from 'react'
import { DomEvent } from '../dom/DomEvent'
import type { Foreign } from '../types'
import type { StoreView } from './StoreView'

/** A listener sets `stopSelection` to keep the event from selecting. In a grid, `position` is its cell. */
export type ItemEvent = DomEvent & { stopSelection?: boolean; position?: Foreign }

/** What the listeners of `itemclick` and its kin get. */
export type ItemEventArgs = [view: StoreView, record: Foreign, item: HTMLElement, index: number, event: ItemEvent]

/** An event on one record's element. */
export interface Hit {
  /** A DOM event's name, as in `item<type>`. */
  type: string
  record: Foreign
  item: HTMLElement
  index: number
  event: ItemEvent
}

const METHOD_SUFFIXES: Record<string, string> = {
  click: 'Click',
  dblclick: 'DblClick',
  mousedown: 'MouseDown',
  mouseup: 'MouseUp',
  contextmenu: 'ContextMenu',
  mouseenter: 'MouseEnter',
  mouseleave: 'MouseLeave',
  keydown: 'KeyDown',
  keyup: 'KeyUp',
}

/** Whether the user is working a control inside an item, which then keeps its keys. */
export function isInControl(target: Foreign): boolean {
  return Boolean(
    target.closest?.('input:not([tabindex="-1"]), textarea, select, button, [contenteditable], [data-editor]'),
  )
}

/** Whether an event is the press of a key that works a box or an icon. */
export function isActivationKey(type: string, event: DomEvent): boolean {
  return type === 'keydown' && [' ', 'Enter'].includes(event.key())
}

export function dispatchOnItem(view: StoreView, type: string, item: HTMLElement, event: DomEvent): boolean {
  const record = view.getRecord(item)
  const index = view.indexOf(record)
  const hit: Hit = {
    type,
    record,
    item,
    index,
    event: Object.assign(event, { record, item, recordIndex: index, view }),
  }
  const args = [record, item, index, event]
  const call = (prefix: string): unknown => (view as Foreign)[prefix + METHOD_SUFFIXES[type]]?.(...args)
  view.locate(hit)
  if (call('onBeforeItem') === false || !view.fireEvent(`beforeitem${type}`, view, ...args)) return false
  if (view.destroyed || !view.beforeItemEvent(hit) || view.destroyed) return false
  if (type === view.$selectsOn || type === 'contextmenu') {
    view.focusedRecord = record
    if (!hit.event.stopSelection) view.getSelectionModel().selectWithEvent(record, event)
    view.redraw()
  }
  if (view.destroyed || call('onItem') === false || !view.afterItemEvent(hit)) return false
  return view.fireEvent(`item${type}`, view, ...args)
}

function dispatchOnContainer(view: StoreView, type: string, event: DomEvent): void {
  if (!view.fireEvent(`beforecontainer${type}`, view, event)) return
  const model = view.getSelectionModel()
  if (view.fireEvent(`container${type}`, view, event) && type === 'click' && model.deselectOnContainerClick)
    model.deselectAll()
}

/** The handlers that a view spreads on the element around its items. */
export function itemHandlers(view: StoreView): DOMAttributes<HTMLElement> {
  // React also bubbles the events of menus and pickers that are rendered elsewhere.
  const isInside = ({ currentTarget, target }: SyntheticEvent): boolean =>
    currentTarget.contains(target as Node) &&
    !(target as Element).closest('[data-editor]') &&
    !view.destroyed &&
    !view.disabled
  const pointer = (given: SyntheticEvent): void => {
    if (!isInside(given)) return
    const item = view.findItemByChild(given.target)
    if (item) dispatchOnItem(view, given.type, item, new DomEvent(given))
    else if (!(given.target as Element).closest('[data-band]'))
      dispatchOnContainer(view, given.type, new DomEvent(given))
  }
  const hover = (type: string) => (given: SyntheticEvent) => {
    const event = new DomEvent(given)
    const item = isInside(given) && view.findItemByChild(given.target)
    if (!item || item.contains(event.relatedTarget)) return
    if (type === 'mouseenter') view.highlightItem(item)
    else view.clearHighlight()
    dispatchOnItem(view, type, item, event)
  }
  const key = (given: SyntheticEvent): void => {
    if (!isInside(given) || isInControl(given.target) || (given.target as Element).closest('[data-band]')) return
    const event = new DomEvent(given)
    const item = view.focusedRecord && view.getNode(view.focusedRecord)
    if (!item) dispatchOnContainer(view, given.type, event)
    else if (!dispatchOnItem(view, given.type, item, event)) return
    if (given.type === 'keydown' && !event.defaultPrevented && view.navigate(event)) event.preventDefault()
  }
  return {
    onClick: pointer,
    onDoubleClick: pointer,
    onMouseDown: pointer,
    onMouseUp: pointer,
    onContextMenu: pointer,
    onMouseOver: hover('mouseenter'),
    onMouseOut: hover('mouseleave'),
    onKeyDown: key,
    onKeyUp: key,
  }
}
