import type { AriaAttributes, ReactNode } from 'react'
import { builtinMethods } from '../../class/config'
import { builtin } from '../../class/define'
import { classList } from '../../components/css'
import { defineComputed } from '../../components/elements'
import type { Hit, ItemEvent } from '../../dataview/itemEvents'
import type { Row } from '../../dataview/rows'
import type { SelectionModel } from '../../dataview/selection/SelectionModel'
import { StoreView } from '../../dataview/StoreView'
import { getElement } from '../../dom/DomElement'
import type { DomEvent } from '../../dom/DomEvent'
import { isLegacy, isModern } from '../../edition'
import { Numbers } from '../../lang/Numbers'
import type { Foreign, Options } from '../../types'
import type { MixedCollection } from '../../util/MixedCollection'
import type { Column } from '../column/Column'
import type { GridFeature } from '../feature/GridFeature'
import type { HeaderContainer } from '../header/HeaderContainer'
import { BufferedRenderer } from '../plugins/BufferedRenderer'
import { CellPosition } from './CellPosition'
import { Table } from './Table'

/** What an editing plugin shows in the row that it edits. */
export interface RowEditor {
  record: Foreign
  renderField(column: Column): ReactNode
  renderTrailer?(): ReactNode
}

/** What a selection model may add for a grid, where it selects cells rather than rows. */
export interface TableSelection extends SelectionModel {
  isRowSelected?(record: Foreign): boolean
  selectedColumnsOf?(record: Foreign): Column[]
}

/** What the listeners of `cellclick` and its kin get. */
export type CellListenerArgs = [
  view: TableView,
  cell: HTMLElement,
  columnIndex: number,
  record: Foreign,
  row: Element | null,
  rowIndex: number,
  event: ItemEvent,
]

const CELL_EVENTS = ['click', 'dblclick', 'mousedown', 'mouseup', 'contextmenu', 'keydown']

/** The rows of a grid. */
export class TableView extends StoreView {
  static {
    builtin(this, 'Ext.view.Table', {
      alternateClassName: 'Ext.grid.View',
      xtype: ['tableview', 'gridview'],
      values: {
        $view: Table,
        $role: 'grid',
        $revision: 0,
        $selectsOn: isLegacy ? 'mousedown' : 'click',
        $scrollerSelector: '.e2r-grid-scroller',
        isTableView: true,
        scrollable: true,
        itemSelector: 'tbody.e2r-record',
        rowSelector: 'tr.x-grid-row',
        cellSelector: 'td[data-column]',
        selectedItemCls: isLegacy ? 'x-grid3-row-selected' : isModern ? 'x-selected' : 'x-grid-item-selected',
        stripeRows: !isLegacy && !isModern,
        trackOver: true,
        markDirty: !isModern,
        enableTextSelection: false,
        getRowClass: null,
        preserveScrollOnReload: false,
      },
    })
    defineComputed(this.prototype, 'bufferedRenderer', bufferedRendererOf)
  }

  declare $role: string
  /** Counts every change of the data, which summaries and group headers depend on. */
  declare $revision: number
  declare $editor?: RowEditor
  declare $bufferedRenderer?: BufferedRenderer
  declare grid: Foreign
  declare headerCt: HeaderContainer
  declare featuresMC: MixedCollection
  declare cellSelector: string
  declare stripeRows: boolean
  declare trackOver: boolean
  declare markDirty: boolean
  declare enableTextSelection: boolean
  declare getRowClass: ((record: Foreign, index: number, params: Options, store: Foreign) => string) | null
  declare preserveScrollOnReload: boolean
  declare focusedColumn?: Column

  get ownerGrid(): Foreign {
    return this.grid
  }

  get panel(): Foreign {
    return this.grid
  }

  get features(): GridFeature[] {
    return this.featuresMC.getRange()
  }

  get editingPlugin(): Foreign {
    return this.grid.editingPlugin
  }

  getFeatures(): GridFeature[] {
    return this.features.filter(feature => !feature.disabled)
  }

  /** For plugins, which bring a feature once the grid has set up its own. */
  addFeature(feature: GridFeature): void {
    this.featuresMC.add(feature)
    feature.init(this.grid)
  }

  getFeature(id: string | number): GridFeature | undefined {
    return typeof id === 'number' ? this.features[id] : this.features.find(feature => feature.id === id)
  }

  findFeature(ftype: string): GridFeature | undefined {
    return this.features.find(feature => feature.ftype === ftype)
  }

  getHeaderCt(): HeaderContainer {
    return this.headerCt
  }

  getColumnManager(): HeaderContainer {
    return this.headerCt
  }

  getVisibleColumnManager(): Options {
    return this.grid.getVisibleColumnManager()
  }

  getGridColumns(): Column[] {
    return this.headerCt.getGridColumns()
  }

  getVisibleColumns(): Column[] {
    return this.headerCt.getVisibleGridColumns()
  }

  getHeaderAtIndex(index: number): Column | null {
    return this.headerCt.getHeaderAtIndex(index)
  }

  getHeaderByCell(cell: Foreign): Column | undefined {
    return this.getVisibleColumns().find(column => String(column.$key) === (cell?.dom ?? cell)?.dataset.column)
  }

  getFocusedColumn(): Column | undefined {
    const columns = this.getVisibleColumns()
    return columns.includes(this.focusedColumn!) ? this.focusedColumn : columns[0]
  }

  arrangeRows(records: Foreign[]): Row[] {
    const rows = this.getFeatures().reduce(
      (arranged, feature) => feature.arrange?.(arranged, records) ?? arranged,
      records,
    )
    this.$hasBands = rows !== records
    return rows
  }

  invalidateRows(): void {
    this.$revision += 1
    super.invalidateRows()
  }

  refreshNode(record: Foreign): void {
    this.$revision += 1
    super.refreshNode(record)
  }

  isRowSelected(record: Foreign): boolean {
    const model: TableSelection = this.getSelectionModel()
    return model.isRowSelected?.(record) ?? model.isSelected(record)
  }

  positionOf(record: Foreign): CellPosition {
    return new CellPosition(this).setPosition(record, this.getFocusedColumn())
  }

  rowAria(_record: Foreign): AriaAttributes {
    return {}
  }

  /** Before Ext 4, a row's element is the whole item. */
  getRow(given: Foreign): HTMLElement | null {
    const node = this.getNode(given)
    return isLegacy ? node : (node?.querySelector('tr') ?? null)
  }

  getCell(row: Foreign, given: Column | number): Foreign {
    const column = typeof given === 'number' ? this.getHeaderAtIndex(given) : given
    const cell = column && this.getNode(row)?.querySelector(column.getCellSelector())
    return isLegacy || !cell ? cell : getElement(cell)
  }

  getHeaderCell(index: number): HTMLElement | undefined {
    return this.getHeaderAtIndex(index)?.getEl()?.dom
  }

  getCellSelector(column?: Column): string {
    return column?.getCellSelector() ?? this.cellSelector
  }

  /** The record so many rows further on, or the last one in that direction. */
  walkRecs(start: Foreign, distance: number): Foreign {
    const records = this.getViewRange()
    return records[Numbers.constrain(records.indexOf(start) + distance, 0, records.length - 1)]
  }

  autoSizeColumn(column: Column | number): void {
    ;(typeof column === 'number' ? this.getHeaderAtIndex(column) : column)?.autoSize()
  }

  getCellByPosition({ record, row, column }: Options): Foreign {
    return this.getCell(record ?? row, column)
  }

  findRow(node: Foreign): HTMLElement | null {
    return this.findItemByChild(node)
  }

  findRowIndex(node: Foreign): number | false {
    return this.findItemByChild(node) ? this.indexOf(node) : false
  }

  findCellIndex(node: Foreign): number | false {
    return this.getHeaderByCell(node.closest(this.cellSelector))?.getIndex() ?? false
  }

  addRowCls(row: Foreign, className: string): void {
    this.getRow(row)?.classList.add(...classList(className))
  }

  removeRowCls(row: Foreign, className: string): void {
    this.getRow(row)?.classList.remove(...classList(className))
  }

  refreshRow(record: Foreign): void {
    this.refreshNode(record)
  }

  focusRow(row: Foreign): void {
    this.focusNode(row)
  }

  focusCell(position: Foreign, index?: number): void {
    this.focusedColumn = typeof position === 'number' ? (this.getHeaderAtIndex(index!) ?? undefined) : position.column
    this.focusNode(position.record ?? position)
  }

  scrollRowIntoView(row: Foreign): void {
    this.scrollToRecord(this.getRecord(row))
  }

  /** Ext 3 applications replace this to keep the position. */
  onLoad(): void {
    if (!this.preserveScrollOnReload) this.scrollToTop()
  }

  onStoreLoad(operation?: Foreign): void {
    const isAddition = operation?.getAddRecords?.() || this.store.isTreeStore
    if (!isAddition && (isLegacy || (!isModern && this.grid.bufferedRenderer !== false))) this.onLoad()
  }

  locate({ type, event, record, item }: Hit): void {
    const cell = type.startsWith('key')
      ? item.querySelector(this.getFocusedColumn()?.getCellSelector() ?? 'td')
      : event.target.closest(this.cellSelector)
    event.position = Object.assign(new CellPosition(this).setPosition(record, this.getHeaderByCell(cell)), {
      cellElement: cell,
    })
  }

  beforeItemEvent(hit: Hit): boolean {
    const { type, record, item, index, event } = hit
    const { column } = event.position
    if (!CELL_EVENTS.includes(type)) return true
    if (column && type === 'mousedown') this.focusedColumn = column
    if (column && !this.fireEvent(`beforecell${type}`, ...cellArguments(this, hit))) return false
    if (column && askColumn(this, hit) === false) return false
    return this.fireEvent(`beforerow${type}`, this, record, item.firstElementChild, index, event)
  }

  afterItemEvent(hit: Hit): boolean {
    const { type, record, item, index, event } = hit
    if (!CELL_EVENTS.includes(type)) return true
    if (event.position.column && !this.fireEvent(`cell${type}`, ...cellArguments(this, hit))) return false
    return this.fireEvent(`row${type}`, this, record, item.firstElementChild, index, event)
  }

  navigate(event: DomEvent): boolean {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key()]
    if (!step) return super.navigate(event)
    const columns = this.getVisibleColumns()
    const column = columns[columns.indexOf(this.getFocusedColumn()!) + step]
    if (!column || !this.focusedRecord) return true
    this.focusedColumn = column
    this.redraw()
    this.getNode(this.focusedRecord)
      ?.querySelector(column.getCellSelector())
      ?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
    const model: TableSelection = this.getSelectionModel()
    if (model.selectedColumnsOf) model.selectWithEvent(this.focusedRecord, event)
    return true
  }

  doDestroy(): void {
    for (const feature of this.features) feature.destroy()
    super.doDestroy()
  }
}

function bufferedRendererOf(view: TableView): BufferedRenderer | undefined {
  const { grid } = view
  if (isLegacy || isModern || !grid?.bufferedRenderer) return undefined
  return (view.$bufferedRenderer ??= grid.findPlugin('bufferedrenderer') ?? new BufferedRenderer({ cmp: grid }))
}

function askColumn(view: TableView, { type, record, item, index, event }: Hit): unknown {
  const { column, cellElement } = event.position
  const hasOldSignature = isLegacy && !builtinMethods.has(column.processEvent) && !column.$isInjected
  if (hasOldSignature) return column.processEvent(type, event, view.grid, index, column.getIndex())
  return column.processEvent(type, view, cellElement, index, column.getIndex(), event, record, item)
}

function cellArguments(view: TableView, { record, item, index, event }: Hit): CellListenerArgs {
  const { cellElement, column } = event.position
  return [view, cellElement, column.getIndex(), record, item.firstElementChild, index, event]
}
