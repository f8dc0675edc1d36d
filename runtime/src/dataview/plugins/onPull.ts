import type { DomEvent } from '../../dom/DomEvent'
import type { Foreign } from '../../types'
import type { ItemsView } from '../list/ItemsView'

/** How far, in pixels, a list has to be pulled. */
const PULL = 70

const yOf = ({ browserEvent }: Foreign): number => (browserEvent.changedTouches?.[0] ?? browserEvent).clientY

/** Calls `handle` whenever the user pulls a list down from its top. */
export function onPull(view: ItemsView, handle: () => void): void {
  let start: number | undefined
  const press = (event: DomEvent): void => {
    const isAtTop = !view.$node!.firstElementChild!.scrollTop
    start = isAtTop && !event.getTarget('.x-list-sortablehandle') ? yOf(event) : undefined
  }
  const release = (event: DomEvent): void => {
    if (start !== undefined && yOf(event) - start > PULL) handle()
    start = undefined
  }
  view.on({ element: 'element', touchstart: press, touchend: release })
}
