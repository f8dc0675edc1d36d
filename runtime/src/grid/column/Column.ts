import type { ComponentType, ReactNode } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { classByAlias } from '../../class/registry'
import { withDescendants } from '../../components/children'
import { Container } from '../../components/Container'
import type { ItemEvent } from '../../dataview/itemEvents'
import { templateData } from '../../dataview/recordData'
import type { DomEvent } from '../../dom/DomEvent'
import { isLegacy, isModern } from '../../edition'
import { renderTemplate, toTemplate } from '../../template/XTemplate'
import type { Foreign, Options } from '../../types'
import { ColumnHeader } from '../header/ColumnHeader'
import type { HeaderContainer } from '../header/HeaderContainer'
import { renderModernCell } from '../modern/renderCell'
import type { TableView } from '../table/TableView'
import { createEditor } from './createEditor'
import { applyFormatter, callRenderer } from './formatting'
import { sortStoreBy } from './sorting'

export interface CellProps<T = Column> {
  column: T
  record: Foreign
  view: TableView
  /** Changes when the record does. */
  version: string
  /** What the column's renderer gave. */
  children: ReactNode
  meta: Options
}

/** What `processEvent` gets after the event's type. */
export type CellEventArgs = [
  view: TableView,
  cell: HTMLElement,
  rowIndex: number,
  columnIndex: number,
  event: ItemEvent,
  record: Foreign,
  item: HTMLElement,
]

const config = {
  text: '' as Foreign,
  dataIndex: null as string | null,
  align: 'left',
  sortable: undefined as boolean | undefined,
  renderer: null as Foreign,
  formatter: null as string | null,
  hideable: true,
  groupable: undefined as boolean | undefined,
  menuDisabled: false,
  editable: undefined as boolean | undefined,
  summaryType: null as Foreign,
  summaryRenderer: null as Foreign,
  summaryFormatter: null as string | null,
  cell: null as Options | null,
}

/** The configs that only the header shows. */
const HEADER_ONLY = ['text', 'tooltip', 'width', 'flex', 'minWidth', 'maxWidth']

/** What a cell needs besides its content, in pixels. */
const CELL_PADDING = 22

export interface Column extends Configured<typeof config> {}

/** A column's header, and how its cells are drawn. With `columns` it is a header above others. */
export class Column extends Container {
  static {
    builtin(this, 'Ext.grid.column.Column', {
      alternateClassName: ['Ext.grid.Column', 'Ext.grid.HeaderGroup', 'Ext.grid.column.Text'],
      xtype: ['gridcolumn', 'column', 'textcolumn', 'gridheadergroup', 'headergroup'],
      config,
      values: {
        $view: ColumnHeader,
        $Cell: null,
        isColumn: true,
        isHeader: true,
        defaultBindProperty: 'text',
        columns: null,
        header: null,
        scope: null,
        tdCls: '',
        innerCls: '',
        css: null,
        cellWrap: false,
        emptyCellText: '\u00a0',
        menuText: null,
        resizable: true,
        draggable: true,
        fixed: false,
        locked: false,
        lockable: true,
        sorter: null,
        sortState: null,
        editor: null,
        defaultEditor: null,
        field: null,
        editRenderer: null,
        filter: null,
        summary: null,
        groupName: null,
        groupRenderer: null,
        emptyGroupText: null,
        stateId: null,
      },
      moot: ['producesHTML', 'variableRowHeight', 'shrinkWrap', 'ignoreExport', 'exportStyle'],
    })
  }

  /** Ext 3's column classes by `xtype`. */
  static types: Options = new Proxy({}, { get: (_, xtype) => classByAlias(`widget.${String(xtype)}`) })

  /** Wraps or replaces what the renderer gives. Unlike a renderer, it is drawn again when the row's state changes. */
  declare $Cell: ComponentType<CellProps<Foreign>> | null
  declare $componentId?: string
  declare $template?: Foreign
  /** Set on the columns that a selection model or plugin has put in, which outlast `reconfigure`. */
  declare $isInjected?: boolean
  declare $isFiltered?: boolean
  declare $editor?: Foreign
  declare columns: Foreign
  declare header: Foreign
  declare scope: Foreign
  declare tdCls: string
  declare innerCls: string
  declare css: string | null
  declare cellWrap: boolean
  declare emptyCellText: string
  declare menuText: string | null
  declare resizable: Foreign
  declare draggable: Foreign
  declare fixed: boolean
  declare locked: boolean
  declare lockable: boolean
  declare sorter: Foreign
  declare sortState: string | null
  declare editor: Foreign
  declare defaultEditor: Foreign
  declare field: Foreign
  declare editRenderer: Foreign
  declare filter: Foreign
  declare summary: Foreign
  declare isGroupHeader: boolean

  defaultRenderer?(...args: Foreign[]): Foreign

  /** Hears the events in the column's cells before the selection does, and may veto them. */
  processEvent(type: string, ...args: CellEventArgs): boolean | void {
    if (!isLegacy) return this.fireEventArgs(type, args)
    // An Ext 3 subclass passes on `(event, grid, row, column)`.
    const [first, second, row, , event]: Foreign[] = args
    return this.fireEventArgs(type, first.isEvent ? [this, second, row, first] : [this, first.grid, row, event])
  }

  construct(config?: Options): void {
    if (!isLegacy) return super.construct(config)
    // Ext 3's columns are no components, so their ids need only be unique in their grid.
    super.construct({ ...config, id: undefined })
    this.$componentId = this.id
    this.id = config?.id ?? this.id
  }

  initComponent(): void {
    if (typeof this.header === 'string') this.text = this.header
    this.isGroupHeader = Boolean(this.columns)
    if (this.columns) Object.assign(this, { items: this.columns, defaultType: Column })
    if (this.fixed) this.resizable = false
    this.sortable ??= !isLegacy && !this.isGroupHeader
    if (!this.renderer && !this.formatter && this.defaultRenderer && !isModern)
      this.renderer = this.defaultRenderer.bind(this)
    super.initComponent()
  }

  configChanged(name: string, value: unknown): void {
    super.configChanged(name, value)
    if (name === 'hidden') this.getRootHeaderCt()?.onVisibilityChange(this)
    else if (HEADER_ONLY.includes(name)) this.getView()?.redraw()
    else this.getView()?.invalidate()
    const header = name === 'width' && this.rendered && !this.flex && this.getRootHeaderCt()
    if (header) header.fireEvent('columnresize', header, this, value)
  }

  getRootHeaderCt(): HeaderContainer | undefined {
    const owner = this.getRefOwner()
    return owner?.isRootHeader ? owner : owner?.getRootHeaderCt?.()
  }

  getGrid(): Foreign {
    return this.getRootHeaderCt()?.grid
  }

  getView(): TableView | undefined {
    return this.getGrid()?.$records
  }

  getRefItems(deep?: boolean): Foreign[] {
    return [...super.getRefItems(deep), ...withDescendants([this.$editor], deep)]
  }

  getSubColumns(): Column[] {
    return this.isGroupHeader ? this.items.getRange() : []
  }

  getIndex(): number {
    return this.getRootHeaderCt()?.getHeaderIndex(this) ?? -1
  }

  getVisibleIndex(): number {
    return this.getRootHeaderCt()?.getVisibleGridColumns().indexOf(this) ?? -1
  }

  isLocked(): boolean {
    return this.ownerCt?.isColumn ? this.ownerCt.isLocked() : Boolean(this.locked)
  }

  /** The header has a grip of its own. */
  isResizable(): boolean {
    return false
  }

  isHideable(): boolean {
    return this.hideable !== false
  }

  show(): this {
    return setShown(this, true)
  }

  hide(): this {
    return setShown(this, false)
  }

  /** Gives the column the width of its widest rendered cell. */
  autoSize(): void {
    const cells = this.getView()?.$node?.querySelectorAll(`${this.getCellSelector()} > div`) ?? []
    const range = document.createRange()
    const widths = [...cells].map(cell => {
      range.selectNodeContents(cell)
      return range.getBoundingClientRect().width
    })
    this.getRootHeaderCt()?.resizeColumn(this, Math.ceil(Math.max(0, ...widths)) + CELL_PADDING)
  }

  getCellId(): string {
    return `x-grid-cell-${this.getItemId()}`
  }

  getCellSelector(): string {
    return `[data-column="${this.$key}"]`
  }

  /** What a cell shows: HTML, or React nodes. A renderer may also write to `meta`. */
  renderCell(record: Foreign, meta: Options, row: number, index: number, view: TableView): unknown {
    const value = this.dataIndex ? record.get(this.dataIndex) : undefined
    if (isModern) return renderModernCell(this, value, record, meta)
    if (this.formatter) return applyFormatter(this.formatter, value, this)
    return this.renderer
      ? callRenderer(this.renderer, this, [value, meta, record, row, index, view.store, view])
      : value
  }

  /** The column's template, applied to a record. */
  applyTemplate(tpl: Foreign, record: Foreign): ReactNode {
    const data = templateData(record)
    // The modern cell encodes what the template gives, so it needs text.
    return isModern ? (this.$template ??= toTemplate(tpl)).apply(data) : renderTemplate(tpl, data)
  }

  getSortParam(): string | null {
    return this.dataIndex
  }

  isSortable(): boolean {
    return Boolean(this.sortable && (this.getSortParam() || this.sorter) && this.getGrid()?.sortableColumns)
  }

  toggleSortState(): void {
    if (this.isSortable()) this.sort()
  }

  sort(direction = this.sortState === 'ASC' ? 'DESC' : 'ASC'): void {
    const grid = this.getGrid()
    if (!grid.store) return
    sortStoreBy(grid.store, this, direction, grid.multiColumnSort ? 'multi' : 'replace')
    grid.headerCt.syncSortState()
  }

  onTitleElClick(event: DomEvent, target: HTMLElement): void {
    const header = this.getRootHeaderCt()!
    if (!header.grid.selModel.takesHeaderClicks) this.toggleSortState()
    const args = [header, this, event, target]
    const isAllowed = isModern ? this.fireEvent('tap', this, event) : this.fireEvent('headerclick', ...args)
    if (isAllowed) header.fireEvent('headerclick', ...args)
  }

  hasEditor(): boolean {
    const hasOwnGetter = this.getEditor !== Column.prototype.getEditor
    return this.editable !== false && Boolean(this.editor || this.field || this.editable || hasOwnGetter)
  }

  /** The field that edits the column's cells. An editing plugin supplies the default type. */
  getEditor(_record?: Foreign): Foreign {
    const given = this.editor || this.field || (this.editable && this.getDefaultEditor())
    if (!this.$editor && given) this.$editor = this.field = createEditor(this, given)
    return this.$editor
  }

  /** Ext 3 wraps the field in an editor. Here the field is its own. */
  getCellEditor(_row?: number): Foreign {
    const field = this.getEditor()
    return field && Object.assign(field, { field })
  }

  getDefaultEditor(): Options {
    return typeof this.defaultEditor === 'string' ? { xtype: this.defaultEditor } : { ...this.defaultEditor }
  }

  setEditor(editor: Foreign): void {
    if (editor !== this.$editor) this.$editor?.destroy()
    Object.assign(this, { editor, field: null, $editor: undefined })
  }

  doDestroy(): void {
    this.id = this.$componentId ?? this.id
    this.$editor?.destroy()
    super.doDestroy()
  }
}

function setShown<T extends Column>(column: T, isShown: boolean): T {
  if (!column.hidden === isShown) return column
  column.hidden = !isShown
  column.configChanged('hidden', !isShown)
  column.fireEvent(isShown ? 'show' : 'hide', column)
  return column
}
