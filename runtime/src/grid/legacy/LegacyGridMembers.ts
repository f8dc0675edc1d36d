import { builtin } from '../../class/define'
import { Panel } from '../../containers/Panel'
import { getElement } from '../../dom/DomElement'
import type { DomEvent } from '../../dom/DomEvent'
import { Strings } from '../../lang/Strings'
import type { Foreign } from '../../types'
import { fireLegacyEvents } from './legacyGrid'

/** The configs and methods that only Ext 3's grid has. The grid has one class in all versions, which extends this. */
export abstract class LegacyGridMembers extends Panel {
  static {
    builtin(this as Foreign, 'Ext.grid.LegacyMembers', {
      values: {
        cm: null,
        colModel: null,
        sm: null,
        ds: null,
        autoExpandColumn: null,
        autoExpandMin: 50,
        autoExpandMax: 1000,
        enableDragDrop: false,
        ddGroup: null,
        ddText: '{0} selected row{1}',
        stripeRows: undefined,
        trackMouseOver: undefined,
      },
    })
  }

  declare colModel: Foreign
  declare ddText: string

  abstract getView(): Foreign

  getColumnModel(): Foreign {
    return this.colModel
  }

  getGridEl(): Foreign {
    return getElement(this.getView().$node)
  }

  getDragDropText(): string {
    const count = this.getView().getSelectionCount()
    return Strings.format(this.ddText, count, count === 1 ? '' : 's')
  }

  /** Only an editor grid has anything to stop. */
  stopEditing(_cancel?: boolean): void {}

  processEvent(type: string, event: DomEvent): void {
    fireLegacyEvents(this, type, event)
  }

  onClick(event: DomEvent): void {
    this.processEvent('click', event)
  }

  onDblClick(event: DomEvent): void {
    this.processEvent('dblclick', event)
  }

  onMouseDown(event: DomEvent): void {
    this.processEvent('mousedown', event)
  }

  onContextMenu(event: DomEvent): void {
    this.processEvent('contextmenu', event)
  }
}
