import { callback } from '../class/callback'
import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import type { Destroyable } from '../class/Observable'
import { withDescendants } from '../components/children'
import { mergingIfModern } from '../components/configs'
import { lookupStore } from '../data/storeManager'
import { createSelectionModel } from '../dataview/selection/createSelectionModel'
import { isLegacy, isModern } from '../edition'
import type { Foreign, Options } from '../types'
import type { Column } from './column/Column'
import { applyColumnState, columnState } from './columnState'
import { createColumns, replaceColumns, setLocked } from './gridColumns'
import { GridContent } from './GridContent'
import { HEADER_EVENTS, type HeaderContainer } from './header/HeaderContainer'
import { adoptLegacyConfig, defaultSelectionModel, relayLegacyEvents } from './legacy/legacyGrid'
import { LegacyGridMembers } from './legacy/LegacyGridMembers'
import { RowModel } from './selection/RowModel'
import { createView, VIEW_EVENTS } from './table/createView'
import { TableView } from './table/TableView'

const config = {
  store: mergingIfModern(),
  hideHeaders: null as boolean | null,
  headerBorders: true,
  columnLines: false,
  rowLines: true,
  emptyText: null as Foreign,
}

export interface GridPanel extends Configured<typeof config> {}

/** A panel that shows a store's records in columns. */
export class GridPanel extends LegacyGridMembers {
  static {
    builtin(this, 'Ext.grid.Panel', {
      toolkit: 'classic',
      alternateClassName: ['Ext.grid.GridPanel', 'Ext.panel.Table'],
      xtype: ['gridpanel', 'grid', 'tablepanel'],
      config,
      values: {
        $content: GridContent,
        viewType: TableView,
        defaultBindProperty: 'store',
        publishes: ['selection'],
        twoWayBindable: ['selection'],
        columns: null,
        features: null,
        viewConfig: null,
        view: null,
        selModel: null,
        selType: RowModel,
        selection: null,
        multiSelect: false,
        simpleSelect: false,
        allowDeselect: undefined,
        disableSelection: false,
        autoLoad: false,
        loadMask: !isLegacy,
        forceFit: false,
        bufferedRenderer: true,
        sortableColumns: true,
        multiColumnSort: false,
        enableColumnHide: true,
        enableColumnMove: true,
        enableColumnResize: !isModern,
        enableHdMenu: !isModern,
        enableLocking: false,
        rowViewModel: null,
      },
      moot: [
        'deferRowRender',
        'leadingBufferZone',
        'trailingBufferZone',
        'numFromEdge',
        'variableRowHeight',
        'syncRowHeight',
        'reserveScrollbar',
      ],
      differs:
        'Locked columns are sticky columns of the one grid, so there is no `lockedGrid` or `normalGrid`. A column can be dragged only among its siblings.',
    })
  }

  /** The view, under a name that applications leave alone. */
  declare $records: TableView
  declare $binding?: Destroyable
  declare view: Foreign
  declare viewType: Foreign
  declare viewConfig: Options | null
  declare headerCt: HeaderContainer
  declare columns: Foreign
  declare features: Foreign
  declare selModel: Foreign
  declare selType: Foreign
  declare selection: Foreign
  declare autoLoad: Foreign
  declare loadMask: Foreign

  initComponent(): void {
    if (isLegacy) adoptLegacyConfig(this)
    this.store = this.applyStore(this.store)
    createColumns(this)
    this.selModel = createSelectionModel(this, this.selModel, this.selType)
    this.view = this.$records = createView(this)
    // The view scrolls by itself, and the panel's body must not.
    Object.assign(this, { scrollable: null, autoScroll: false })
    super.initComponent()

    for (const feature of this.$records.features) Object.assign(feature, { grid: this, view: this.view }).init(this)
    this.selModel.onGridReady?.(this)
    if (isLegacy) relayLegacyEvents(this)
    else if (!isModern) this.relayEvents(this.view, VIEW_EVENTS)
    if (!isLegacy) this.relayEvents(this.headerCt, HEADER_EVENTS)
    this.fireEvent('viewcreated', this, this.view)
    this.bindStore(this.store)
    this.addStateEvents(['columnresize', 'columnmove', 'columnhide', 'columnshow', 'sortchange', 'groupchange'])
    if (this.selection) this.setSelection(this.selection)
  }

  /** A reference publishes one record or null, where `getSelection` gives a list. */
  initBindable(): void {
    super.initBindable()
    this.publishState('selection', this.selection)
  }

  afterRender(): void {
    super.afterRender()
    // Ext announces the first sorting too.
    for (const column of this.headerCt.getGridColumns()) column.sortState = null
    this.headerCt.syncSortState()
    loadIfAsked(this)
  }

  getRefItems(deep?: boolean): Foreign[] {
    return [...super.getRefItems(deep), ...withDescendants([this.headerCt, this.$records], deep)]
  }

  configChanged(name: string, value: unknown): void {
    super.configChanged(name, value)
    if (!(name in config)) return
    if (name === 'emptyText') this.$records?.setEmptyText(value)
    this.$records?.redraw()
    this.headerCt?.redraw()
  }

  applyStore(store: Foreign): Foreign {
    return lookupStore(store) ?? lookupStore('ext-empty-store')
  }

  updateStore(store: Foreign, old?: Foreign): void {
    if (!this.$records || store === this.$records.store) return
    this.bindStore(store)
    this.fireEvent('storechange', this, store, old)
    if (this.rendered) loadIfAsked(this)
  }

  bindStore(given: Foreign): void {
    const store = given?.isInstance ? given : this.applyStore(given)
    const sync = (): void => this.headerCt.syncSortState()
    const relay =
      (event: string) =>
      (...args: unknown[]) =>
        void this.fireEvent(event, ...args)
    this.store = store
    if (this.$records.store !== store) this.$records.bindStore(store)
    this.$binding?.destroy()
    this.$binding = this.mon(store, {
      sort: sync,
      refresh: sync,
      datachanged: sync,
      filterchange: relay('filterchange'),
      groupchange: relay('groupchange'),
    })
    sync()
  }

  /** Replaces the store, the columns, or both. */
  reconfigure(given?: Foreign, givenColumns?: Foreign): void {
    const [store, columns] = Array.isArray(given) ? [undefined, given] : [given, givenColumns]
    const args = [this, store, columns, this.store, this.headerCt.getGridColumns()]
    if (!this.fireEvent('beforereconfigure', ...args)) return
    if (columns) replaceColumns(this, columns)
    if (store || (store === null && !columns)) this.setStore(store)
    this.headerCt.syncSortState()
    this.fireEvent('reconfigure', ...args)
  }

  setColumns(columns: Foreign): void {
    if (this.headerCt) this.reconfigure(undefined, columns)
    else this.columns = columns
  }

  getColumns(): Column[] {
    return this.headerCt.getGridColumns()
  }

  getVisibleColumns(): Column[] {
    return this.headerCt.getVisibleGridColumns()
  }

  getHeaderContainer(): HeaderContainer {
    return this.headerCt
  }

  disableColumnHeaders(): void {
    this.headerCt.disable()
  }

  enableColumnHeaders(): void {
    this.headerCt.enable()
  }

  getColumnManager(): HeaderContainer {
    return this.headerCt
  }

  getVisibleColumnManager(): Options {
    const getColumns = (): Column[] => this.getVisibleColumns()
    return Object.assign(Object.create(this.headerCt), { getGridColumns: getColumns })
  }

  get columnManager(): HeaderContainer {
    return this.headerCt
  }

  get ownerGrid(): this {
    return this
  }

  lock(column: Column): void {
    setLocked(this, column, true)
  }

  unlock(column: Column): void {
    setLocked(this, column, false)
  }

  getView(): TableView {
    return this.$records
  }

  getSelectionModel(): Foreign {
    // Applications ask for it while they set up, before there is a view.
    if (!this.$records)
      this.selModel = createSelectionModel(
        this,
        this.selModel ?? (this as Options).sm,
        isLegacy ? defaultSelectionModel(this) : this.selType,
      )
    return this.selModel
  }

  setSelectionModel(given: Foreign): void {
    this.$records?.setSelectionModel(given)
    this.selModel = this.$records?.getSelectionModel() ?? given
  }

  getNavigationModel(): Foreign {
    return this.$records.getNavigationModel()
  }

  getSelection(): Foreign {
    return this.$records?.getSelection() ?? []
  }

  setSelection(records: Foreign): void {
    if (this.$records) this.$records.setSelection(records)
    else this.selection = records
  }

  /** Scrolls a record into sight. */
  ensureVisible(given: Foreign, options: Options = {}): void {
    const record =
      typeof given === 'number' ? this.store.getAt(given) : given?.isModel ? given : this.store.getById(given)
    if (record && options.select) this.selModel.select(record)
    if (record && options.focus) this.$records.focusNode(record)
    else if (record) this.$records.scrollToRecord(record)
    callback(options.callback, options.scope ?? this, [
      Boolean(record),
      record,
      record && this.$records.getNode(record),
    ])
  }

  getScrollable(): Foreign {
    return this.$records?.getScrollable() ?? null
  }

  getFocusEl(): Foreign {
    return this.$records.$node
  }

  getState(): Options {
    return { ...super.getState(), ...columnState(this) }
  }

  applyState({ columns, storeState, ...rest }: Options): void {
    super.applyState(rest)
    applyColumnState(this, { columns, storeState })
  }

  doDestroy(): void {
    this.$records?.destroy()
    this.headerCt?.destroy()
    super.doDestroy()
  }
}

function loadIfAsked({ autoLoad, store }: GridPanel): void {
  if (autoLoad && !isLegacy && !store.isEmptyStore && !store.isLoading() && !store.isLoaded()) store.load()
}
