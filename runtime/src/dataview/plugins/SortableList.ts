import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import type { DomEvent } from '../../dom/DomEvent'
import type { Foreign } from '../../types'
import { type Dragged, ViewDragZone } from '../drag/ViewDragZone'
import { ViewDropZone } from '../drag/ViewDropZone'

/** Lets the user reorder a list by dragging its items' handles. */
export class SortableList extends ComponentPlugin {
  static {
    builtin(this, 'Ext.plugin.SortableList', {
      alternateClassName: 'Ext.dataview.plugin.SortableList',
      alias: 'plugin.sortablelist',
      config: { handleSelector: '.x-list-sortablehandle' },
    })
  }

  declare handleSelector: string

  init(list: Foreign): void {
    const view = list.$records
    const isPreventDrag = (event: DomEvent): boolean => !event.getTarget(this.handleSelector)
    let from: number
    view.on({
      beforedrop: (_: unknown, { records }: Dragged) => void (from = view.indexOf(records[0])),
      drop: (_: unknown, { records }: Dragged) => {
        const to = view.indexOf(records[0])
        list.fireEvent('dragsort', list, list.getItemAt(to), to, from)
      },
    })
    const connect = (): void => {
      this.link('dragZone', new ViewDragZone({ view, ddGroup: view.id, isPreventDrag }))
      this.link('dropZone', new ViewDropZone({ view, ddGroup: view.id }))
    }
    view.on('viewready', connect)
  }
}
