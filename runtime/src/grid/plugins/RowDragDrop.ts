import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import { isInControl } from '../../dataview/itemEvents'
import type { DomEvent } from '../../dom/DomEvent'
import { DragZone } from '../../dom/drag/DragSource'
import { DropZone } from '../../dom/drag/DropTarget'
import { Strings } from '../../lang/Strings'
import type { Foreign, Options } from '../../types'
import type { TableView } from '../table/TableView'

export type DropPosition = 'before' | 'after' | 'append'

export interface Dragged {
  records: Foreign[]
  view: TableView
  copy: boolean
}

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
      moot: ['containerScroll'],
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
  declare view: TableView

  init(host: Foreign): void {
    const view: TableView = (this.view = host.isTableView ? host : host.getView())
    view.grid.relayEvents(view, ['beforedrop', 'drop'])
    const connect = (): void => {
      if (this.enableDrag) this.link('dragZone', createDragZone(this))
      if (this.enableDrop) this.link('dropZone', createDropZone(this))
    }
    if (view.rendered) connect()
    else view.on('render', connect)
  }

  /** Where the records would go, given how far down the row the pointer is, from 0 to 1. Null refuses them. */
  positionAt(over: Foreign, fraction: number, { records }: Dragged): DropPosition | null {
    if (records.includes(over)) return null
    return over && fraction < 0.5 ? 'before' : 'after'
  }

  moveRecords(data: Dragged, over: Foreign, position: DropPosition): void {
    const { store } = this.view
    if (data.copy) data.records = data.records.map(record => record.copy())
    else data.view.store.remove(data.records, data.view === this.view)
    store.insert(over ? store.indexOf(over) + Number(position === 'after') : store.getCount(), data.records)
    this.view.select(data.records)
  }
}

function createDragZone(plugin: RowDragDrop): DragZone {
  const { view } = plugin
  const getDragData = (event: DomEvent): Options | undefined => {
    const item = view.findItemByChild(event.target)
    const record = item && view.getRecord(item)
    if (!record || plugin.disabled || isInControl(event.target) || record.get('allowDrag') === false) return undefined
    const records = view.isSelected(record) ? view.getViewRange().filter(each => view.isSelected(each)) : [record]
    const copy = plugin.copy || (view as Options).copy || (plugin.allowCopy && event.ctrlKey)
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
  function onInitDrag(this: DragZone): void {
    const { records } = this.dragData
    if (!view.isSelected(records[0])) view.select(records)
    this.proxy.update(Strings.format(plugin.dragText, records.length, records.length === 1 ? '' : 's'))
  }
  return new DragZone(view.$node, {
    ddGroup: plugin.dragGroup ?? plugin.ddGroup,
    view,
    getDragData,
    onInitDrag,
    ...plugin.dragZone,
  })
}

function createDropZone(plugin: RowDragDrop): DropZone {
  const { view } = plugin
  const positionAt = (item: HTMLElement | null, event: DomEvent, data: Dragged): DropPosition | null => {
    const box = item?.getBoundingClientRect()
    if (plugin.disabled || !data.records) return null
    return plugin.positionAt(item && view.getRecord(item), box ? (event.clientY - box.top) / box.height : 1, data)
  }
  const over = (item: HTMLElement | null, _source: unknown, event: DomEvent, data: Dragged): string => {
    const position = positionAt(item, event, data)
    if (item) item.dataset.drop = position ?? ''
    return position ? zone.dropAllowed : zone.dropNotAllowed
  }
  const drop = (item: HTMLElement | null, _source: unknown, event: DomEvent, data: Dragged): boolean => {
    const position = positionAt(item, event, data)
    const record = item && view.getRecord(item)
    const processDrop = (): void => {
      plugin.moveRecords(data, record, position!)
      view.fireEvent('drop', item, data, record, position)
    }
    const handlers = { wait: false, processDrop, cancelDrop() {} }
    if (!position || !view.fireEvent('beforedrop', item, data, record, position, handlers)) return false
    if (!handlers.wait) processDrop()
    return true
  }
  const zone: DropZone = new DropZone(view.$node, {
    ddGroup: plugin.dropGroup ?? plugin.ddGroup,
    view,
    getTargetFromEvent: (event: DomEvent) =>
      view.findItemByChild(document.elementFromPoint(event.clientX, event.clientY)),
    onNodeOver: over,
    onNodeOut: (item: HTMLElement) => delete item.dataset.drop,
    onNodeDrop: drop,
    onContainerOver: over.bind(null, null),
    onContainerDrop: drop.bind(null, null),
    ...plugin.dropZone,
  })
  return zone
}
