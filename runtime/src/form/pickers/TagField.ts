import { builtin } from '../../class/define'
import { toList } from '../../class/plain'
import { defineComputed, nodeOf } from '../../components/elements'
import type { DomEvent } from '../../dom/DomEvent'
import { Json } from '../../lang/Json'
import type { Foreign } from '../../types'
import { ComboBox } from './ComboBox'
import { TagFieldView } from './TagFieldView'

const values = {
  filterPickList: false,
  createNewOnEnter: false,
  createNewOnBlur: false,
  clearOnBackspace: true,
  triggerOnClick: true,
  encodeSubmitValue: false,
  stacked: false,
  labelTpl: undefined as Foreign,
  tipTpl: undefined as Foreign,
}

type Values = typeof values

export interface TagField extends Values {}

/** A combo box whose records show as tags. Its input holds only what is being typed. */
export class TagField extends ComboBox {
  static {
    builtin(this, 'Ext.form.field.Tag', {
      xtype: 'tagfield',
      values: { ...values, $view: TagFieldView, multiSelect: true, delimiter: ',', forceSelection: true },
    })
    defineComputed(this.prototype, 'itemList', self => self.elementAt('.e2r-tags'))
  }

  initComponent(): void {
    if (this.createNewOnEnter || this.createNewOnBlur) this.forceSelection = false
    super.initComponent()
  }

  typedText(): string {
    return this.$input?.value ?? ''
  }

  setTypedText(text: string): void {
    super.setRawValue(text)
  }

  getRawValue(): string {
    return this.getDisplayValue()
  }

  setRawValue(): void {
    this.setTypedText('')
  }

  isTextTyped(): boolean {
    return false
  }

  getValueRecords(): Foreign[] {
    return [...this.$selected]
  }

  /** The record of a tag, given the tag's element or one inside it. */
  getRecordByListItemNode(node: Foreign): Foreign {
    const tags: Element[] = [...(this.$node?.querySelectorAll('.x-tagfield-item') ?? [])]
    return this.$selected[tags.findIndex(tag => tag.contains(nodeOf(node)))] ?? false
  }

  removeValue(value: Foreign): void {
    const kept = this.$selected.filter(record => !toList(value).some(each => this.standsFor(record, each)))
    if (kept.length === this.$selected.length) return
    this.setValue(kept)
    this.fireEvent('select', this, kept)
  }

  getSubmitValue(): Foreign {
    return this.encodeSubmitValue ? Json.encode(this.getValue() ?? []) : super.getSubmitValue()
  }

  listedRecords(): Foreign[] {
    const all = super.listedRecords()
    if (!this.filterPickList) return all
    return all.filter(listed => !this.hasInValue(listed))
  }

  setValueOnData(): void {
    if (!this.typedText()) super.setValueOnData()
  }

  onFieldMutation(event?: DomEvent): void {
    this.rawValue = this.typedText()
    this.redraw()
    this.querySoon(event)
  }

  doRawQuery(): void {
    this.doQuery(this.typedText(), false, true)
  }

  onKeyDown(event: DomEvent): void {
    const key = event.getKey()
    const text = this.typedText()
    const hasMatch = this.expanded && this.listedRecords().includes(this.picker.highlighted)
    if (key === event.ENTER && this.createNewOnEnter && text && !hasMatch) {
      event.stopEvent()
      return addTyped(this)
    }
    if (key === event.BACKSPACE && !text && this.clearOnBackspace && !this.readOnly)
      this.removeValue(this.$selected.slice(-1))
    super.onKeyDown(event)
  }

  pick(record: Foreign): void {
    super.pick(record)
    this.clearLocalFilter()
    if (this.queryMode === 'local') this.lastQuery = undefined
    this.alignPicker()
  }

  assertValue(): void {
    if (this.createNewOnBlur && this.typedText()) addTyped(this)
    else this.setRawValue()
  }
}

function addTyped(field: TagField): void {
  clearTimeout(field.$pendingQuery)
  const texts = field
    .typedText()
    .split(field.delimiter)
    .map(text => text.trim())
  field.addValue(texts.filter(Boolean).map(text => field.findRecordByDisplay(text) || text))
  field.collapse()
}
