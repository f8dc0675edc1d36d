import { builtin } from '../class/define'
import type { Destroyable } from '../class/Observable'
import { toList } from '../class/plain'
import { later } from '../components/rendering'
import { lookupStore } from '../data/storeManager'
import type { DomEvent } from '../dom/DomEvent'
import { isLegacy } from '../edition'
import type { Foreign } from '../types'
import type { Hit } from './itemEvents'
import { ItemNodes } from './layers/ItemNodes'
import { NavigationModel } from './NavigationModel'
import { createSelectionModel } from './selection/createSelectionModel'
import { SelectionModel } from './selection/SelectionModel'
import { storeListeners } from './storeBinding'

export const SELECTION_EVENTS = ['beforeselect', 'select', 'beforedeselect', 'deselect', 'selectionchange']

/**
 * A component with an element for each record of a store. This class follows the store and holds the selection and
 * the focus; the rows and their elements are in the layers that it extends, and the looks in its subclasses.
 */
export class StoreView extends ItemNodes {
  static {
    builtin(this, 'Ext.view.AbstractView', {
      values: {
        $selectsOn: 'click',
        $selectionModel: SelectionModel,
        isDataView: true,
        defaultBindProperty: 'store',
        publishes: ['selection'],
        twoWayBindable: ['selection'],
        selectedItemCls: 'x-item-selected',
        selection: null,
        selModel: null,
        selectionModel: null,
        disableSelection: false,
        singleSelect: false,
        multiSelect: false,
        simpleSelect: false,
        allowDeselect: undefined,
      },
    })
  }

  /** The store that `$binding` listens to. A setter has replaced `store` before it calls `bindStore`. */
  declare $boundStore?: Foreign
  declare $binding?: Destroyable
  declare $navigation?: NavigationModel
  declare $selectsOn: string
  declare $selectionModel: typeof SelectionModel
  /** The component that applications see, where this view is only a part of it. */
  declare $host?: Foreign
  declare selectedItemCls: string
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
    const old = this.$boundStore
    this.$boundStore = store
    this.$binding?.destroy()
    this.$binding = store ? this.mon(store, storeListeners(this)) : undefined
    this.$hasLoaded = (!isLegacy && store?.isLoaded?.()) || this.rendered
    this.focusedRecord = undefined
    this.getSelectionModel().bindStore(store)
    this.onDataRefresh()
    if (old !== store && old?.autoDestroy) old.destroy()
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

  getSelectedRecords(): Foreign[] {
    return this.getSelection()
  }

  getSelectedIndexes(): number[] {
    return this.getSelection().map(record => this.indexOf(record))
  }

  getSelectionCount(): number {
    return this.getSelectionModel().getCount()
  }

  selectRange(start: number, end: number, keepExisting?: boolean): void {
    this.getSelectionModel().selectRange(start, end, keepExisting)
  }

  clearSelections(suppressEvent?: boolean): void {
    this.getSelectionModel().deselectAll(suppressEvent)
  }

  doDestroy(): void {
    if (this.selModel?.view === this) this.selModel.destroy()
    if (this.store?.autoDestroy) this.store.destroy()
    super.doDestroy()
  }
}
