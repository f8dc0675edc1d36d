import { builtin } from '../../class/define'
import { PlainObservable } from '../../class/Observable'
import { toList } from '../../class/plain'
import type { DomEvent } from '../../dom/DomEvent'
import { isLegacy, isModern } from '../../edition'
import { Arrays } from '../../lang/Arrays'
import type { Foreign, Options } from '../../types'
import type { MixedCollection } from '../../util/MixedCollection'
import { liveCollection } from './liveCollection'

/** The selected records of a view, and how clicks and keys change them. */
export class SelectionModel extends PlainObservable {
  static {
    builtin(this, 'Ext.selection.Model', {
      alternateClassName: [
        'Ext.selection.DataViewModel',
        'Ext.AbstractSelectionModel',
        'Ext.grid.AbstractSelectionModel',
        'Ext.dataview.selection.Model',
      ],
      alias: 'selection.dataviewmodel',
      values: {
        $reportsEachStep: isLegacy || isModern,
        $suspended: 0,
        isSelectionModel: true,
        mode: null,
        allowDeselect: undefined,
        toggleOnClick: true,
        pruneRemoved: true,
        ignoreRightMouseSelection: false,
        deselectOnContainerClick: true,
        enableKeyNav: true,
        locked: false,
        lastSelected: null,
        selectionStart: null,
        store: null,
        view: null,
      },
    })
  }

  declare $records: Set<Foreign>
  /** Outside the classic toolkit, replacing a selection is two changes: a deselection, then a selection. */
  declare $reportsEachStep: boolean
  declare $suspended: number
  declare mode: string | null
  declare selectionMode: string
  declare allowDeselect?: boolean
  declare toggleOnClick: boolean
  declare pruneRemoved: boolean
  declare ignoreRightMouseSelection: boolean
  declare deselectOnContainerClick: boolean
  declare enableKeyNav: boolean
  declare locked: boolean
  declare lastSelected: Foreign
  /** Where a range that Shift selects begins. */
  declare selectionStart: Foreign
  declare store: Foreign
  declare view: Foreign

  construct(config?: Options): void {
    this.$records = new Set()
    // A combo box hands in its own collection as `selected`, and keeps that in step by itself.
    const { selected, ...rest } = config ?? {}
    Object.assign(this, rest)
    super.construct()
    this.setSelectionMode(this.mode)
  }

  bindComponent(view: Foreign): void {
    this.view = view
  }

  bindStore(store: Foreign): void {
    this.store = store
    this.refresh()
  }

  getStore(): Foreign {
    return this.store
  }

  get views(): Foreign[] {
    return toList(this.view)
  }

  /** The selection as a collection. A subclass may change it there, and then calls `maybeFireSelectionChange`. */
  get selected(): MixedCollection {
    return liveCollection(this.$records)
  }

  getSelected(): Foreign {
    return this.selected
  }

  getSelection(): Foreign[] {
    return [...this.$records]
  }

  getLastSelected(): Foreign {
    return this.lastSelected
  }

  getCount(): number {
    return this.$records.size
  }

  hasSelection(): boolean {
    return this.getCount() > 0
  }

  isSelected(record: Foreign): boolean {
    return this.$records.has(typeof record === 'number' ? this.store?.getAt(record) : record)
  }

  isRangeSelected(start: Foreign, end: Foreign): boolean {
    return recordsBetween(this, start, end).every(record => this.isSelected(record))
  }

  getSelectionMode(): string {
    return this.selectionMode
  }

  setSelectionMode(mode: string | null): void {
    const wanted = mode?.toUpperCase() ?? ''
    this.selectionMode = ['SIMPLE', 'MULTI'].includes(wanted) ? wanted : 'SINGLE'
  }

  isLocked(): boolean {
    return this.locked
  }

  setLocked(locked: boolean): void {
    this.locked = Boolean(locked)
  }

  lock(): void {
    this.setLocked(true)
  }

  unlock(): void {
    this.setLocked(false)
  }

  select(records: Foreign, keepExisting?: boolean, suppressEvent?: boolean): void {
    if (records !== undefined && !(Array.isArray(records) && !records.length))
      this.doSelect(records, keepExisting, suppressEvent)
  }

  deselect(records: Foreign, suppressEvent?: boolean): void {
    this.doDeselect(records, suppressEvent)
  }

  selectAll(suppressEvent?: boolean): void {
    if (this.store) this.doSelect(this.store.getRange(), true, suppressEvent)
  }

  deselectAll(suppressEvent?: boolean): void {
    // Ext reports them in the store's order.
    const shown =
      this.$records.size > 1 && this.store
        ? this.store.getRange().filter((record: Foreign) => this.$records.has(record))
        : []
    this.doDeselect([...new Set([...shown, ...this.$records])], suppressEvent)
  }

  selectRange(start: Foreign, end: Foreign, keepExisting?: boolean): void {
    this.doSelect(recordsBetween(this, start, end), keepExisting)
  }

  deselectRange(start: Foreign, end: Foreign): void {
    this.doDeselect(recordsBetween(this, start, end))
  }

  clearSelections(): void {
    this.$records.clear()
    this.lastSelected = null
    this.view?.onSelectionUpdate()
  }

  doSelect(given: Foreign, keepExisting?: boolean, suppressEvent?: boolean): void {
    const isSingle = this.selectionMode === 'SINGLE'
    const records = resolve(this, given).slice(0, isSingle ? 1 : undefined)
    if (this.locked || !records.length) return
    const wanted = new Set(records)
    const dropped = keepExisting && !isSingle ? [] : this.getSelection().filter(record => !wanted.has(record))
    const deselected = change(this, dropped, false, suppressEvent)
    if (this.$reportsEachStep) finish(this, deselected, suppressEvent)
    // A listener that vetoes the deselection vetoes its replacement too.
    const selected = deselected.length < dropped.length ? [] : change(this, records, true, suppressEvent)
    finish(this, this.$reportsEachStep ? selected : [...deselected, ...selected], suppressEvent)
  }

  doDeselect(given: Foreign, suppressEvent?: boolean): void {
    if (!this.locked) finish(this, change(this, resolve(this, given), false, suppressEvent), suppressEvent)
  }

  /** Asks the listeners, calls `commit` if none objects, and tells them. */
  onSelectChange(record: Foreign, isSelected: boolean, suppressEvent: boolean | undefined, commit: () => void): void {
    const event = isSelected ? 'select' : 'deselect'
    const args = this.selectEventArgs(record)
    if (!suppressEvent && !this.fireEvent(`before${event}`, ...args)) return
    commit()
    if (!suppressEvent) this.fireEvent(event, ...args)
  }

  selectEventArgs(record: Foreign): unknown[] {
    return [this, record, this.view?.indexOf(record) ?? this.store?.indexOf(record)]
  }

  suspendChanges(): void {
    this.$suspended += 1
  }

  resumeChanges(): void {
    this.$suspended = Math.max(0, this.$suspended - 1)
  }

  maybeFireSelectionChange(hasChanged: boolean, changed: Foreign[] = []): void {
    this.view?.onSelectionUpdate()
    if (hasChanged && !this.$suspended) this.fireSelectionChange(changed)
  }

  fireSelectionChange(_changed: Foreign[]): void {
    this.fireEvent('selectionchange', this, this.getSelection())
  }

  /** Selects as a click or a key does, with its modifiers. */
  selectWithEvent(record: Foreign, event: DomEvent): void {
    const isSelected = this.isSelected(record)
    const isKey = event.type === 'keydown' && event.key() !== ' '
    if (event.type === 'contextmenu') {
      if (!isSelected && !this.ignoreRightMouseSelection) this.doSelect(record, this.selectionMode === 'SIMPLE')
    } else if (this.selectionMode === 'MULTI' && event.shiftKey && this.selectionStart) {
      return this.selectRange(this.selectionStart, record, event.ctrlKey)
    } else if (isKey) {
      if (!event.ctrlKey && this.selectionMode !== 'SIMPLE') this.doSelect(record)
    } else if (this.selectionMode === 'SIMPLE' || (this.selectionMode === 'MULTI' && event.ctrlKey)) {
      if (isSelected) this.doDeselect(record)
      else this.doSelect(record, true)
    } else if (
      isSelected &&
      this.selectionMode === 'SINGLE' &&
      this.allowDeselect &&
      (this.toggleOnClick || event.ctrlKey)
    ) {
      this.doDeselect(record)
    } else this.doSelect(record)
    this.selectionStart = record
  }

  /** Records that have left the store are deselected, even if the model is locked. */
  onStoreRemove(): void {
    const gone = this.pruneRemoved ? this.getSelection().filter(record => !counterpart(this.store, record)) : []
    finish(this, change(this, gone, false, isLegacy), isLegacy)
    if (isLegacy && gone.length) this.fireSelectionChange(gone)
  }

  /** After a load, records with the same ids take the places of the selected ones. */
  refresh(): void {
    const before = this.getSelection()
    const after = before.flatMap(record => counterpart(this.store, record) ?? (this.pruneRemoved ? [] : record))
    if (Arrays.equals(after, before)) return
    this.$records = new Set(after)
    this.lastSelected = after.at(-1) ?? null
    finish(this, before, after.length === before.length)
  }
}

function resolve(model: SelectionModel, given: Foreign): Foreign[] {
  return toList(given)
    .map(each => (typeof each === 'number' ? model.store?.getAt(each) : each))
    .filter(Boolean)
}

function recordsBetween(model: SelectionModel, start: Foreign, end: Foreign): Foreign[] {
  const [from, to] = [start, end].map(each => Math.max(0, typeof each === 'number' ? each : model.store.indexOf(each)))
  return model.store.getRange().slice(Math.min(from, to), Math.max(from, to) + 1)
}

/** The record of `store` that stands for `record`, even if a filter or a collapsed parent hides it. */
function counterpart(store: Foreign, record: Foreign): Foreign {
  if (!store || store.destroyed) return undefined
  if (store.getNodeById) return store.getNodeById(record.id) ?? undefined
  return (store.indexOf(record) >= 0 ? record : store.getById(record.id)) ?? undefined
}

function change(model: SelectionModel, records: Foreign[], isSelected: boolean, suppressEvent?: boolean): Foreign[] {
  const changed: Foreign[] = []
  for (const record of records) {
    if (model.$records.has(record) === isSelected) continue
    model.onSelectChange(record, isSelected, suppressEvent, () => {
      model.$records[isSelected ? 'add' : 'delete'](record)
      if (isSelected) model.lastSelected = record
      changed.push(record)
    })
  }
  if (changed.length && !model.$records.has(model.lastSelected))
    model.lastSelected = model.getSelection().at(-1) ?? null
  return changed
}

function finish(model: SelectionModel, changed: Foreign[], suppressEvent?: boolean): void {
  if (changed.length && !model.destroyed) model.maybeFireSelectionChange(!suppressEvent, changed)
}
