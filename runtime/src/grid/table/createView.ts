// The view inside a grid: what it takes over from the grid's config, and which of its events the grid repeats.
import { createTyped, widget } from '../../class/create'
import { toList } from '../../class/plain'
import { SELECTION_EVENTS } from '../../dataview/StoreView'
import type { Foreign, Options } from '../../types'
import { MixedCollection } from '../../util/MixedCollection'
import type { GridPanel } from '../GridPanel'
import type { TableView } from './TableView'

const POINTER_EVENTS = ['click', 'dblclick', 'mousedown', 'mouseup', 'contextmenu', 'keydown', 'keyup']

export const VIEW_EVENTS = [
  ...['item', 'cell', 'row', 'container'].flatMap(part =>
    POINTER_EVENTS.flatMap(type => [part + type, `before${part}${type}`]),
  ),
  'itemmouseenter',
  'itemmouseleave',
  'viewready',
  ...SELECTION_EVENTS,
]

export function createView(grid: GridPanel): TableView {
  const featuresMC = new MixedCollection()
  for (const given of toList<Foreign>(grid.features)) {
    const config = typeof given === 'object' && !given.isInstance ? { ...given, type: given.ftype } : given
    featuresMC.add(createTyped('feature', config))
  }
  const { store, selModel, headerCt, loadMask, emptyText, stripeRows, trackMouseOver } = grid as Options
  const inherited = Object.entries({
    loadMask,
    emptyText,
    stripeRows,
    trackOver: trackMouseOver,
    scrollable: grid.scrollable || null,
  }).filter(([, value]) => value !== undefined && value !== null)
  return widget(grid.viewType, {
    ...Object.fromEntries(inherited),
    ...grid.viewConfig,
    store,
    selModel,
    headerCt,
    featuresMC,
    grid,
    $host: grid,
  })
}
