import type { ItemsView } from '../list/ItemsView'

/** The list offers the platform's own pull to refresh while someone listens for it. */
export function onPull(view: ItemsView, handle: () => void): void {
  view.on('pull', handle)
}
