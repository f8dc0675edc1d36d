import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { nodeOf } from '../../components/elements'
import type { DomEvent } from '../../dom/DomEvent'
import { isLegacy, isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { ComboBoxView } from './ComboBoxView'
import { filterLocally, loadRemotely, type QueryPlan } from './comboQuery'
import { ListField } from './ListField'

const values = {
  triggerAction: isLegacy ? 'query' : 'all',
  allQuery: '',
  queryParam: 'query',
  queryCaching: true,
  queryDelay: undefined as number | undefined,
  minChars: undefined as number | undefined,
  lastQuery: undefined as string | undefined,
  anyMatch: false,
  caseSensitive: false,
  enableRegEx: false,
  clearFilterOnBlur: true,
  clearFilterOnReset: true,
  typeAhead: false,
  typeAheadDelay: 250,
  hiddenName: '',
  transform: null as Foreign,
}

type Values = typeof values

export interface ComboBox extends Values {}

/** A list field that the user can also type in, to search the store or to enter a value. */
export class ComboBox extends ListField {
  static {
    builtin(this, 'Ext.form.field.ComboBox', {
      alternateClassName: ['Ext.form.ComboBox', 'Ext.field.ComboBox'],
      xtype: ['combobox', 'combo', 'comboboxfield'],
      values: { ...values, $view: ComboBoxView },
      readElsewhere: ['lazyRender'],
      moot: ['lazyInit', 'restrictHeight', 'handleHeight'],
    })
  }

  /** The id of the filter that a local query has put on the store. */
  declare queryFilter?: string | null
  declare $pendingQuery?: ReturnType<typeof setTimeout>
  /** Whether the last edit removed text, which must not be completed again. */
  declare $wasDeleting?: boolean

  initComponent(): void {
    if (this.transform) adoptSelect(this, nodeOf(this.transform) as HTMLSelectElement)
    super.initComponent()
  }

  afterSetup(): void {
    super.afterSetup()
    const select = nodeOf(this.transform)
    if (select && !this.renderTo && !this.$initParent && !(this as Options).lazyRender)
      this.render(select.parentElement, select)
    select?.remove()
  }

  /** Ext 3 submits the value under `hiddenName`, and without one the text under `name`. */
  inputName(): string | undefined {
    return isLegacy && this.hiddenName ? undefined : super.inputName()
  }

  getName(): string {
    return isLegacy && this.hiddenName ? this.hiddenName : super.getName()
  }

  getSubmitValue(): Foreign {
    return isLegacy && !this.hiddenName ? this.getRawValue() : super.getSubmitValue()
  }

  onBindStore(store: Foreign, isInitial?: boolean): void {
    super.onBindStore(store, isInitial)
    if (!isInitial) this.lastQuery = undefined
  }

  onUnbindStore(store: Foreign, isInitial?: boolean): void {
    super.onUnbindStore(store, isInitial)
    this.clearLocalFilter()
  }

  onTriggerClick(..._args: Foreign[]): void {
    if (this.readOnly || this.disabled) return
    if (this.expanded) this.collapse()
    else if (this.triggerAction === 'all') this.doQuery(this.allQuery, true)
    else if (this.triggerAction === 'last') this.doQuery(this.lastQuery, true)
    else this.doQuery(this.getRawValue(), false, true)
  }

  /** The text in the input. */
  typedText(): string {
    return this.getRawValue()
  }

  setTypedText(text: string): void {
    this.setRawValue(text)
  }

  onFieldMutation(event?: DomEvent): void {
    const raw = this.getRawValue()
    if (!isModern) super.onFieldMutation(event)
    else if (!raw) this.setValue(null)
    this.redraw()
    if (raw || isLegacy) this.querySoon(event)
    else {
      clearTimeout(this.$pendingQuery)
      this.collapse()
      this.clearLocalFilter()
      this.lastQuery = undefined
    }
  }

  /** Queries for the typed text once the user pauses. */
  querySoon(edit?: DomEvent): void {
    this.$wasDeleting = /^delete/.test((edit?.browserEvent as InputEvent | undefined)?.inputType ?? '')
    clearTimeout(this.$pendingQuery)
    this.$pendingQuery = setTimeout(() => this.doRawQuery(), this.queryDelay ?? (isLocal(this) ? 10 : 500))
  }

  doRawQuery(): void {
    const raw: string = this.getRawValue()
    this.doQuery(this.multiSelect ? raw.split(this.delimiter).at(-1) : raw, false, true)
  }

  beforeQuery(plan: QueryPlan): QueryPlan {
    const minChars = this.minChars ?? (isLocal(this) ? 0 : 4)
    if (this.fireEvent('beforequery', plan) === false) plan.cancel = true
    else if (!plan.forceAll && plan.query.length < minChars) plan.cancel = true
    return plan
  }

  doQuery(query?: string | null, forceAll?: boolean, rawQuery?: boolean): boolean {
    const plan = this.beforeQuery({
      query: query ?? '',
      combo: this,
      forceAll,
      rawQuery,
      lastQuery: this.lastQuery,
      cancel: false,
    })
    if (!plan || plan.cancel || !this.store) return false
    if (this.queryCaching && plan.query === this.lastQuery) this.afterQuery(plan)
    else {
      this.lastQuery = plan.query
      if (isLocal(this)) this.doLocalQuery(plan)
      else this.doRemoteQuery(plan)
    }
    return true
  }

  doLocalQuery(plan: QueryPlan): void {
    filterLocally(this, plan.query)
    this.afterQuery(plan)
  }

  clearLocalFilter(): void {
    const filter = this.queryFilter
    this.queryFilter = null
    if (filter && !this.store.destroyed) this.store.removeFilter(filter)
  }

  doRemoteQuery(plan: QueryPlan): void {
    this.expand()
    this.loadPage(1, { callback: () => this.destroyed || !this.expanded || this.afterQuery(plan) })
  }

  loadPage(page: number, options?: Options): void {
    loadRemotely(this, page, options)
  }

  getParams(query: string): Options {
    return this.queryParam && !isLegacy ? { [this.queryParam]: query } : {}
  }

  afterQuery(plan: QueryPlan): void {
    const [first] = this.listedRecords()
    if (!first && this.getPicker().emptyText === '') return this.collapse()
    this.expand()
    this.doAutoSelect(plan.rawQuery)
    if (!first || !this.typeAhead || !plan.rawQuery || this.$wasDeleting) return
    this.$pendingQuery = setTimeout(() => this.onTypeAhead(), this.typeAheadDelay)
  }

  /** Completes the text from the first match, and selects what was added. */
  onTypeAhead(): void {
    const typed = this.typedText()
    const full = String(this.listedRecords()[0]?.get(this.displayField) ?? '')
    if (!typed || full.length === typed.length || !full.toLowerCase().startsWith(typed.toLowerCase())) return
    this.setTypedText(full)
    this.selectText(typed.length, full.length)
  }

  onPickerKey(event: DomEvent): boolean {
    // A quick typist confirms before the list has caught up with the last letter.
    const confirms = event.getKey() === event.ENTER || event.getKey() === event.TAB
    if (confirms && isLocal(this) && this.isTextTyped() && this.getRawValue() !== this.lastQuery && !this.typeAhead)
      this.doRawQuery()
    return super.onPickerKey(event)
  }

  pick(record: Foreign): void {
    clearTimeout(this.$pendingQuery)
    super.pick(record)
  }

  completeEdit(): void {
    clearTimeout(this.$pendingQuery)
    this.assertValue()
    if (!this.clearFilterOnBlur || !this.queryFilter) return
    this.clearLocalFilter()
    this.lastQuery = undefined
  }

  /** Turns typed text into a value: its record's, the text itself, or with `forceSelection` the last good one. */
  assertValue(): void {
    if (!this.isTextTyped()) return
    const text: string = this.getRawValue()
    const record = !this.multiSelect && this.findRecordByDisplay(text)
    if (record && !isLegacy && record !== this.selection) this.pick(record)
    else if (record) this.setValue(isLegacy ? this.valueOfRecord(record) : record)
    else if (!text && (this.allowBlank || !this.forceSelection || isLegacy)) this.clearValue()
    else if (this.forceSelection || this.multiSelect) this.showRecords(toList(this.lastSelection))
    else this.setValue(text)
  }

  reset(): Foreign {
    this.lastSelection = undefined
    if (isLegacy && this.clearFilterOnReset && isLocal(this)) this.store.clearFilter()
    return super.reset()
  }

  doDestroy(): void {
    clearTimeout(this.$pendingQuery)
    super.doDestroy()
  }
}

function isLocal(combo: ComboBox): boolean {
  return combo.queryMode === 'local'
}

/** Takes the options, name and value of a `select` element of the page. */
function adoptSelect(combo: ComboBox, select: HTMLSelectElement): void {
  combo.store ??= [...select.options].map(option => [option.value, option.text])
  combo.value ??= select.value
  combo.name ||= select.name
  if (isLegacy) combo.hiddenName ||= select.name
}
