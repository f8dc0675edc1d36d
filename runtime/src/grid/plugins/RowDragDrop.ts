import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import { ViewDragZone } from '../../dataview/drag/ViewDragZone'
import { ViewDropZone } from '../../dataview/drag/ViewDropZone'
import type { Foreign, Options } from '../../types'

/** Lets the user drag rows within a grid, or to any drop target of the same group. */
export class RowDragDrop extends ComponentPlugin {
  static {
    builtin(this, 'Ext.grid.plugin.DragDrop', {
      alias: ['plugin.gridviewdragdrop', 'plugin.gridrowdragdrop'],
      values: {
        ddGroup: 'GridDD',
        dragGroup: null,
        dropGroup: null,
        enableDrag: true,
        enableDrop: true,
        copy: false,
        allowCopy: false,
        dragText: '{0} selected row{1}',
        dragZone: null,
        dropZone: null,
      },
    })
  }

  declare ddGroup: string
  declare dragGroup: string | null
  declare dropGroup: string | null
  declare enableDrag: boolean
  declare enableDrop: boolean
  declare copy: boolean
  declare allowCopy: boolean
  declare dragText: string
  declare dragZone: Foreign
  declare dropZone: Foreign

  init(host: Foreign): void {
    const view = host.isTableView ? host : host.getView()
    const { ddGroup, dragText, copy, allowCopy } = this
    const connect = (): void => {
      const drag = { view, ddGroup: this.dragGroup ?? ddGroup, dragText, copy, allowCopy, ...this.dragZone }
      this.dragZone = this.enableDrag ? this.link('dragZone', new ViewDragZone(drag)) : null
      const drop = { view, ddGroup: this.dropGroup ?? ddGroup, ...this.dropZone }
      this.dropZone = this.enableDrop ? this.link('dropZone', this.createDropZone(drop)) : null
    }
    view.grid.relayEvents(view, ['beforedrop', 'drop'])
    // A modern component has no `render` event.
    if (view.rendered) connect()
    else view.on('viewready', connect)
  }

  createDropZone(config: Options): ViewDropZone {
    return new ViewDropZone(config)
  }

  enable(): void {
    super.enable()
    for (const zone of [this.dragZone, this.dropZone]) zone?.unlock?.()
  }

  disable(): void {
    super.disable()
    for (const zone of [this.dragZone, this.dropZone]) zone?.lock?.()
  }
}
