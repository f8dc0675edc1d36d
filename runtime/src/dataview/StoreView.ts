import type { Configured } from '../class/config'
import { builtin } from '../class/define'
import type { Destroyable } from '../class/Observable'
import { toList } from '../class/plain'
import { Box } from '../components/Box'
import { mergingIfModern } from '../components/configs'
import { commit, later } from '../components/rendering'
import { lookupStore } from '../data/storeManager'
import type { DomEvent } from '../dom/DomEvent'
import { isLegacy } from '../edition'
import type { Foreign } from '../types'
import type { Hit } from './itemEvents'
import { NavigationModel } from './NavigationModel'
import { Band, type Row } from './rows'
import { createSelectionModel } from './selection/createSelectionModel'
import { SelectionModel } from './selection/SelectionModel'
import { storeListeners } from './storeBinding'

const config = { store: mergingIfModern(), emptyText: '' as Foreign, loadingText: 'Loading...' as Foreign }

export const SELECTION_EVENTS = ['beforeselect', 'select', 'beforedeselect', 'deselect', 'selectionchange']

export interface StoreView extends Configured<typeof config> {}

/** A component with an element for each record of a store. It knows their selection and events, but not their looks. */
export class StoreView extends Box {
  static {
    builtin(this, 'Ext.view.AbstractView', {
      config,
      values: {
        $epoch: 0,
        $selectsOn: 'click',
        $selectionModel: SelectionModel,
        isDataView: true,
        defaultBindProperty: 'store',
        publishes: ['selection'],
        twoWayBindable: ['selection'],
        itemSelector: null,
        selectedItemCls: 'x-item-selected',
        overItemCls: null,
        trackOver: false,
        loadMask: true,
        deferEmptyText: true,
        blockRefresh: false,
        selection: null,
        selModel: null,
        selectionModel: null,
        disableSelection: false,
        singleSelect: false,
        multiSelect: false,
        simpleSelect: false,
        allowDeselect: undefined,
      },
      moot: [
        'deferInitialRefresh',
        'preserveScrollOnRefresh',
        'preserveScrollOnReload',
        'loadingHeight',
        'throttledUpdate',
        'updateDelay',
        'loadingCls',
      ],
    })
  }

  /** Counts the changes after which every record is drawn anew. */
  declare $epoch: number
  /** Counts each record's own changes, so that an edit draws one record. */
  declare $versions: WeakMap<object, number>
  declare $recordOf: WeakMap<Element, Foreign>
  declare $rows?: Row[]
  declare $hasLoaded?: boolean
  declare $binding?: Destroyable
  declare $navigation?: NavigationModel
  declare $selectsOn: string
  declare $selectionModel: typeof SelectionModel
  /** The component that applications see, where this view is only a part of it. */
  declare $host?: Foreign
  /** Set by the React view, which alone knows where a row is that it has not rendered. */
  declare $scrollToRow?: (index: number, align: 'start' | 'center') => void
  declare itemSelector: string
  declare selectedItemCls: string
  declare overItemCls: string | null
  declare highlightedItem?: HTMLElement
  declare loadMask: Foreign
  declare deferEmptyText: boolean
  declare blockRefresh: boolean
  declare selection: Foreign
  declare selModel: Foreign
  declare selectionModel: Foreign
  declare disableSelection: boolean
  declare multiSelect: boolean
  declare simpleSelect: boolean
  declare allowDeselect?: boolean
  declare focusedRecord?: Foreign
  declare viewReady?: boolean

  initComponent(): void {
    this.$versions = new WeakMap()
    this.$recordOf = new WeakMap()
    super.initComponent()
    if (!isLegacy) this.relayEvents(this.getSelectionModel(), SELECTION_EVENTS)
    this.bindStore(this.store)
    if (this.selection) this.setSelection(this.selection)
  }

  applyStore(store: Foreign): Foreign {
    return store ? lookupStore(store) : null
  }

  updateStore(store: Foreign): void {
    this.bindStore(store)
  }

  bindStore(given: Foreign): void {
    const store = (this.store = given ? lookupStore(given) : null)
    this.$binding?.destroy()
    this.$binding = store ? this.mon(store, storeListeners(this)) : undefined
    this.$hasLoaded = (!isLegacy && store?.isLoaded?.()) || this.rendered
    this.focusedRecord = undefined
    this.getSelectionModel().bindStore(store)
    this.onDataRefresh()
  }

  get dataSource(): Foreign {
    return this.store
  }

  isStoreLoading(): boolean {
    return Boolean(this.store && !this.store.destroyed && this.store.isLoading?.())
  }

  showsEmptyText(): boolean {
    const isDeferred = this.deferEmptyText && !this.$hasLoaded
    return Boolean(this.emptyText) && !this.getRows().length && !isDeferred && !this.isStoreLoading()
  }

  getRefOwner(): Foreign {
    return this.$host ?? super.getRefOwner()
  }

  /** A reference publishes one record or null, where `getSelection` gives a list. */
  initBindable(): void {
    super.initBindable()
    this.publishState('selection', this.selection)
  }

  afterRender(): void {
    super.afterRender()
    later(() => {
      if (this.destroyed) return
      this.fireEvent('refresh', this, this.getViewRange())
      this.viewReady = true
      this.fireEvent('viewready', this)
    })
  }

  onDataRefresh(): void {
    if (!this.blockRefresh) this.refresh()
  }

  refresh(): void {
    if (this.rendered && !this.fireEvent('beforerefresh', this)) return
    this.invalidate()
    if (this.rendered) later(() => this.destroyed || this.fireEvent('refresh', this, this.getViewRange()))
  }

  refreshView(): void {
    this.refresh()
  }

  refreshNode(given: Foreign): void {
    const record = typeof given === 'number' ? this.store.getAt(given) : given
    if (record) this.$versions.set(record, this.versionOf(record) + 1)
    this.redraw()
  }

  /** Grows whenever the record has to be drawn again. */
  versionOf(record: object): number {
    return this.$versions.get(record) ?? 0
  }

  /** Draws every record again. */
  invalidate(): void {
    this.$epoch += 1
    this.invalidateRows()
  }

  /** Records have come, gone or moved. */
  invalidateRows(): void {
    this.$rows = undefined
    this.redraw()
  }

  /** The records in order, with whatever stands between them. */
  getRows(): Row[] {
    return (this.$rows ??= this.arrangeRows(this.store && !this.store.destroyed ? this.store.getRange() : []))
  }

  arrangeRows(records: Foreign[]): Row[] {
    return records
  }

  getViewRange(): Foreign[] {
    return this.getRows().filter(row => !(row instanceof Band))
  }

  getItemSelector(): string {
    return this.itemSelector
  }

  getNodes(start?: number, end?: number): HTMLElement[] {
    commit()
    const nodes = [...(this.$node?.querySelectorAll<HTMLElement>(this.itemSelector) ?? [])].filter(node =>
      this.$recordOf.has(node),
    )
    return start === undefined
      ? nodes
      : nodes.filter(node => this.indexOf(node) >= start && this.indexOf(node) <= (end ?? Infinity))
  }

  /** The element for a record, an index or an element's id. It is null while the record is scrolled far out of sight. */
  getNode(given: Foreign): HTMLElement | null {
    if (given instanceof Element) return this.findItemByChild(given)
    if (typeof given === 'string') return document.getElementById(given)
    return this.getNodeByRecord(typeof given === 'number' ? this.store?.getAt(given) : given)
  }

  getNodeByRecord(record: Foreign): HTMLElement | null {
    return this.getNodes().find(node => this.$recordOf.get(node) === record) ?? null
  }

  findItemByChild(child: Foreign): HTMLElement | null {
    let node = child?.dom ?? child
    while (node && !this.$recordOf.has(node)) node = node.parentElement
    return node ?? null
  }

  findTargetByEvent(event: DomEvent): HTMLElement | null {
    return this.findItemByChild(event.target)
  }

  getRecord(given: Foreign): Foreign {
    if (typeof given === 'number') return this.store.getAt(given)
    return given?.isModel ? given : this.$recordOf.get(this.findItemByChild(given)!)
  }

  getRecords(nodes: HTMLElement[]): Foreign[] {
    return nodes.map(node => this.getRecord(node))
  }

  indexOf(given: Foreign): number {
    if (typeof given === 'number') return given
    const record = (given?.dom ?? given) instanceof Element ? this.getRecord(given) : given
    const index = (record && this.store?.indexOf(record)) ?? -1
    // A record that has just been removed is reported at the place that it had.
    return index < 0 && this.$rows ? this.getViewRange().indexOf(record) : index
  }

  highlightItem(item: HTMLElement): void {
    this.clearHighlight()
    this.highlightedItem = item
    if (this.overItemCls) item.classList.add(...this.overItemCls.split(' '))
    this.fireEvent('highlightitem', this, item)
  }

  clearHighlight(): void {
    const item = this.highlightedItem
    if (!item) return
    this.highlightedItem = undefined
    if (this.overItemCls) item.classList.remove(...this.overItemCls.split(' '))
    this.fireEvent('unhighlightitem', this, item)
  }

  scrollToRecord(record: Foreign): void {
    const node = this.getNode(record)
    const index = this.getRows().indexOf(record)
    if (node) node.scrollIntoView({ block: 'nearest' })
    else if (index >= 0) this.$scrollToRow?.(index, 'center')
  }

  focusNode(given: Foreign): void {
    this.focusedRecord = typeof given === 'number' || given instanceof Element ? this.getRecord(given) : given
    this.redraw()
    this.scrollToRecord(this.focusedRecord)
    this.$node?.focus({ preventScroll: true })
  }

  /** Adds what else the view knows about the place of an event. */
  locate(_hit: Hit): void {}

  /** Runs before an event changes the selection, and may veto it. */
  beforeItemEvent(_hit: Hit): boolean {
    return true
  }

  afterItemEvent(_hit: Hit): boolean {
    return true
  }

  navigate(event: DomEvent): boolean {
    return this.getNavigationModel().onKeyDown(event)
  }

  getNavigationModel(): NavigationModel {
    return (this.$navigation ??= new NavigationModel(this))
  }

  positionOf(record: Foreign): Foreign {
    return this.indexOf(record)
  }

  setSelectionModel(given: Foreign): void {
    if (given === this.selModel) return
    this.selModel = given
    if (this.$collecting) return
    this.relayEvents(this.getSelectionModel(), SELECTION_EVENTS)
    this.bindStore(this.store)
  }

  getSelectionModel(): SelectionModel {
    if (this.selModel?.view === this) return this.selModel
    const model = createSelectionModel(this, this.selModel ?? this.selectionModel, this.$selectionModel)
    this.selModel = this.selectionModel = model
    model.bindComponent(this)
    return model
  }

  getSelection(): Foreign[] {
    return this.getSelectionModel().getSelection()
  }

  setSelection(records: Foreign): void {
    const model = this.getSelectionModel()
    // A binding hands back the one record that was published, which must not undo a multiple selection.
    if (records && records === model.lastSelected && records === this.selection) return
    if (toList(records).length) model.select(records)
    else model.deselectAll()
  }

  onSelectionUpdate(): void {
    const owner = this.$host ?? this
    this.selection = owner.selection = this.getSelectionModel().lastSelected
    owner.publishState('selection', this.selection)
    this.redraw()
  }

  getSelectedNodes(): HTMLElement[] {
    return this.getNodes().filter(node => this.isSelected(node))
  }

  isSelected(given: Foreign): boolean {
    return this.getSelectionModel().isSelected(given instanceof Element ? this.getRecord(given) : given)
  }

  select(records: Foreign, keepExisting?: boolean, suppressEvent?: boolean): void {
    const given = toList(records).map(each => (each instanceof Element ? this.getRecord(each) : each))
    this.getSelectionModel().select(given, keepExisting, suppressEvent)
  }

  deselect(records: Foreign, suppressEvent?: boolean): void {
    this.getSelectionModel().deselect(records instanceof Element ? this.getRecord(records) : records, suppressEvent)
  }

  doDestroy(): void {
    if (this.selModel?.view === this) this.selModel.destroy()
    if (this.store?.autoDestroy) this.store.destroy()
    super.doDestroy()
  }
}
