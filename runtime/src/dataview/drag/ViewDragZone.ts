import { builtin } from '../../class/define'
import type { DomEvent } from '../../dom/DomEvent'
import { DragZone } from '../../dom/drag/DragSource'
import { Strings } from '../../lang/Strings'
import type { Foreign, Options } from '../../types'
import { isInControl } from '../itemEvents'
import type { StoreView } from '../StoreView'

/** What a drag out of a view carries. */
export interface Dragged {
  records: Foreign[]
  view: StoreView
  copy: boolean
}

/** Lets the user drag a view's selected records. */
export class ViewDragZone extends DragZone {
  static {
    builtin(this, 'Ext.view.DragZone', {
      values: { view: null, dragText: '{0} selected item{1}', copy: false, allowCopy: false },
      differs: '`containerScroll` does not scroll a grid or a tree.',
    })
  }

  declare view: StoreView & Options
  declare dragText: string
  declare copy: boolean
  declare allowCopy: boolean

  construct(config: Options): void {
    super.construct(config.view.getEl(), config)
  }

  isPreventDrag(event: DomEvent, record: Foreign): boolean {
    return isInControl(event.target) || record.get('allowDrag') === false
  }

  getDragData(event: DomEvent): Options | undefined {
    const { view } = this
    const item = view.findItemByChild(event.target)
    const record = item && view.getRecord(item)
    if (!record || this.isPreventDrag(event, record)) return undefined
    const records = view.isSelected(record) ? view.getSelectionModel().getSelection() : [record]
    const copy = this.copy || view.copy || (this.allowCopy && event.ctrlKey)
    records.sort((first, second) => view.indexOf(first) - view.indexOf(second))
    // Ext 3's drop targets read the last four.
    return {
      records,
      view,
      item,
      event,
      copy,
      grid: view.grid,
      selections: records,
      rowIndex: view.indexOf(record),
      node: record,
    }
  }

  getDragText(): string {
    const count = this.dragData.records.length
    return Strings.format(this.dragText, count, count === 1 ? '' : 's')
  }

  onInitDrag(x: number, y: number): boolean {
    const { records } = this.dragData
    if (!this.view.isSelected(records[0])) this.view.getSelectionModel().select(records)
    this.proxy.update(this.getDragText())
    this.onStartDrag(x, y)
    return true
  }
}
