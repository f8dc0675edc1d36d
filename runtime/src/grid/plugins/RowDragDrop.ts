import type { DragEvent } from 'react'
import { builtin } from '../../class/define'
import { ComponentPlugin } from '../../class/Plugin'
import type { Foreign, Options } from '../../types'
import type { TableView } from '../table/TableView'

export type DropPosition = 'before' | 'after' | 'append'

export interface Dragged {
  records: Foreign[]
  view: TableView
  copy: boolean
  group: string
}

/** The drag in progress, which may end in another grid. */
let dragged: Dragged | undefined
let marked: HTMLElement | null = null

function mark(item: HTMLElement | null, position?: DropPosition): void {
  delete marked?.dataset.drop
  marked = item
  if (item) item.dataset.drop = position
}

/** Lets the user drag rows within a grid, or to another of the same group. */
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
      },
      moot: ['containerScroll', 'dragText'],
      differs: "It uses the browser's drag and drop, so rows can be dropped only on grids and trees.",
    })
  }

  declare ddGroup: string
  declare dragGroup: string | null
  declare dropGroup: string | null
  declare enableDrag: boolean
  declare enableDrop: boolean
  declare copy: boolean
  declare allowCopy: boolean
  declare view: TableView

  init(host: Foreign): void {
    const view: TableView = (this.view = host.isTableView ? host : host.getView())
    view.grid.relayEvents(view, ['beforedrop', 'drop'])
    const onDragOver = (event: DragEvent): void => {
      const target = targetOf(this, event)
      mark(target?.item ?? null, target?.position)
      if (target) event.preventDefault()
    }
    const onDrop = (event: DragEvent): void => {
      const target = targetOf(this, event)
      mark(null)
      event.preventDefault()
      if (target) this.drop({ ...dragged!, copy: dragged!.copy || (this.allowCopy && event.ctrlKey) }, target)
    }
    view.$dragging = {
      canDrag: record => this.enableDrag && !this.disabled && record.get('allowDrag') !== false,
      handlers: {
        onDragStart: event => {
          const record = view.getRecord(event.target)
          if (!record) return
          if (!view.isSelected(record)) view.select(record)
          const records = view.isSelected(record) ? view.getViewRange().filter(each => view.isSelected(each)) : [record]
          dragged = { records, view, copy: this.copy || (view as Options).copy, group: this.dragGroup ?? this.ddGroup }
        },
        onDragEnd: () => (mark(null), (dragged = undefined)),
        onDragLeave: () => mark(null),
        onDragOver,
        onDrop,
      },
    }
  }

  /** Where the records would go, given how far down the row the pointer is, from 0 to 1. Null refuses them. */
  positionAt(over: Foreign, fraction: number, { records }: Dragged): DropPosition | null {
    if (records.includes(over)) return null
    return over && fraction < 0.5 ? 'before' : 'after'
  }

  drop(data: Dragged, { item, record, position }: Target): void {
    const move = (): void => {
      this.moveRecords(data, record, position)
      this.view.fireEvent('drop', item, data, record, position)
    }
    const handlers = { wait: false, processDrop: move, cancelDrop() {} }
    if (this.view.fireEvent('beforedrop', item, data, record, position, handlers) && !handlers.wait) move()
  }

  moveRecords(data: Dragged, over: Foreign, position: DropPosition): void {
    const { store } = this.view
    if (data.copy) data.records = data.records.map(record => record.copy())
    else data.view.store.remove(data.records, data.view === this.view)
    store.insert(over ? store.indexOf(over) + Number(position === 'after') : store.getCount(), data.records)
    this.view.select(data.records)
  }
}

export interface Target {
  item: HTMLElement | null
  record: Foreign
  position: DropPosition
}

function targetOf(plugin: RowDragDrop, event: DragEvent): Target | undefined {
  if (!dragged || !plugin.enableDrop || plugin.disabled || dragged.group !== (plugin.dropGroup ?? plugin.ddGroup))
    return undefined
  const item = plugin.view.findItemByChild(event.target)
  const record = item && plugin.view.getRecord(item)
  const box = item?.getBoundingClientRect()
  const position = plugin.positionAt(record, box ? (event.clientY - box.top) / box.height : 1, dragged)
  return position ? { item, record, position } : undefined
}
