import { builtin } from '../../class/define'
import { PlainObservable } from '../../class/Observable'
import type { Foreign, Options } from '../../types'

/** What Ext 3 reads from an object that stands in a list of columns, such as a plugin. */
const COLUMN_KEYS = [
  'id',
  'header',
  'width',
  'dataIndex',
  'renderer',
  'sortable',
  'fixed',
  'hidden',
  'hideable',
  'menuDisabled',
  'align',
  'tooltip',
]

/** Ext 3's list of columns. It holds their configs until a grid has built them, and then speaks for the grid's. */
export class ColumnModel extends PlainObservable {
  static {
    builtin(this, 'Ext.grid.ColumnModel', {
      values: { isColumnModel: true, defaultWidth: 100, defaultSortable: false, defaults: null, columns: null },
    })
  }

  declare $given: Foreign[]
  declare defaultWidth: number
  declare defaultSortable: boolean
  declare defaults: Options | null
  declare grid?: Foreign

  construct(given?: Foreign): void {
    const { columns, ...rest }: Options = Array.isArray(given) ? { columns: given } : (given ?? {})
    Object.assign(this, rest)
    this.$given = columns ?? (this as Options).columns ?? []
    for (const name of ['config', 'columns'])
      Object.defineProperty(this, name, { get: () => columnsOf(this), set() {} })
    super.construct()
  }

  /** The configs from which `grid` builds the columns. */
  bindGrid(grid: Foreign): Foreign[] {
    this.grid = grid
    return this.$given.filter(Boolean).map(given => {
      if (given.isComponent) return given
      if (given.createColumn) return given.createColumn()
      const isConfig = given.constructor === Object
      const own = isConfig
        ? given
        : Object.fromEntries(COLUMN_KEYS.filter(key => key in given).map(key => [key, given[key]]))
      return {
        sortable: this.defaultSortable,
        width: this.defaultWidth,
        ...this.defaults,
        ...(!isConfig && { scope: given }),
        ...own,
      }
    })
  }

  setConfig(columns: Foreign): this {
    this.$given = columns
    this.grid?.reconfigure(undefined, this)
    this.fireEvent('configchange', this)
    return this
  }

  getColumnAt(index: number): Foreign {
    return columnsOf(this)[index]
  }

  getColumnById(id: Foreign): Foreign {
    return this.getColumnAt(this.getIndexById(id))
  }

  getColumnId(index: number): Foreign {
    return this.getColumnAt(index).id
  }

  getIndexById(id: Foreign): number {
    return columnsOf(this).findIndex(column => String(column.id) === String(id))
  }

  findColumnIndex(dataIndex: string): number {
    return columnsOf(this).findIndex(column => column.dataIndex === dataIndex)
  }

  getColumnCount(visibleOnly?: boolean): number {
    return columnsOf(this).filter(column => !visibleOnly || !column.hidden).length
  }

  getColumnsBy(test: (column: Foreign, index: number) => boolean, scope?: Foreign): Foreign[] {
    return columnsOf(this).filter((column, index) => test.call(scope ?? this, column, index) === true)
  }

  getDataIndex(index: number): string {
    return this.getColumnAt(index).dataIndex
  }

  setDataIndex(index: number, dataIndex: string): void {
    change(this, index, { dataIndex })
  }

  getColumnHeader(index: number): string {
    return this.getColumnAt(index).header
  }

  setColumnHeader(index: number, header: string): void {
    change(this, index, { header, text: header })
    this.fireEvent('headerchange', this, index, header)
  }

  getColumnTooltip(index: number): string {
    return this.getColumnAt(index).tooltip
  }

  setColumnTooltip(index: number, tooltip: string): void {
    change(this, index, { tooltip })
  }

  getColumnWidth(index: number): number {
    const column = this.getColumnAt(index)
    return column.$node?.offsetWidth ?? column.width ?? this.defaultWidth
  }

  setColumnWidth(index: number, width: number, suppressEvent?: boolean): void {
    change(this, index, { width, flex: null })
    if (!suppressEvent) this.fireEvent('widthchange', this, index, width)
  }

  getTotalWidth(includeHidden?: boolean): number {
    return columnsOf(this).reduce(
      (sum, column, index) => sum + (includeHidden || !column.hidden ? this.getColumnWidth(index) : 0),
      0,
    )
  }

  getRenderer(index: number): Foreign {
    return this.getColumnAt(index).renderer ?? ((value: unknown) => value)
  }

  setRenderer(index: number, renderer: Foreign): void {
    change(this, index, { renderer })
  }

  isHidden(index: number): boolean {
    return Boolean(this.getColumnAt(index).hidden)
  }

  setHidden(index: number, hidden: boolean): void {
    const column = this.getColumnAt(index)
    if (column.isComponent) column[hidden ? 'hide' : 'show']()
    else column.hidden = hidden
  }

  isSortable(index: number): boolean {
    return Boolean(this.getColumnAt(index).sortable)
  }

  isResizable(index: number): boolean {
    return this.getColumnAt(index).resizable !== false
  }

  isMenuDisabled(index: number): boolean {
    return Boolean(this.getColumnAt(index).menuDisabled)
  }

  isFixed(index: number): boolean {
    return Boolean(this.getColumnAt(index).fixed)
  }

  isCellEditable(index: number, _row?: number): boolean {
    const { editable, editor } = this.getColumnAt(index)
    return Boolean(editable ?? editor)
  }

  setEditable(index: number, editable: boolean): void {
    this.getColumnAt(index).editable = editable
  }

  getCellEditor(index: number, row?: number): Foreign {
    return this.getColumnAt(index).getCellEditor(row)
  }

  setEditor(index: number, editor: Foreign): void {
    const column = this.getColumnAt(index)
    if (column.setEditor) column.setEditor(editor)
    else column.editor = editor
  }

  moveColumn(from: number, to: number): void {
    this.grid.headerCt.moveColumn(this.getColumnAt(from), this.getColumnAt(to))
  }
}

function columnsOf({ grid, $given }: ColumnModel): Foreign[] {
  return grid?.headerCt?.getGridColumns() ?? $given
}

function change(model: ColumnModel, index: number, values: Options): void {
  Object.assign(model.getColumnAt(index), values).redraw?.()
  model.grid?.$records?.invalidate()
}
