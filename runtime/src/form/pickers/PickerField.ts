import { builtin } from '../../class/define'
import { defineComputed } from '../../components/elements'
import type { DomEvent } from '../../dom/DomEvent'
import { isLegacy } from '../../edition'
import type { Foreign, Options } from '../../types'
import { TriggerField } from '../inputs/TriggerField'
import { PickerFieldView } from './PickerFieldView'
import { popUp } from './popup'

const values = {
  expanded: false,
  matchFieldWidth: true,
  pickerAlign: 'tl-bl?',
  listAlign: undefined as string | undefined,
  pickerOffset: null as Foreign,
  openCls: '',
}

type Values = typeof values

export interface PickerField extends Values {}

/** A text field with a floating component to choose from, which a subclass makes in `createPicker`. */
export class PickerField extends TriggerField {
  static {
    builtin(this, 'Ext.form.field.Picker', {
      alternateClassName: ['Ext.form.Picker', 'Ext.field.Picker'],
      xtype: 'pickerfield',
      values: { ...values, $view: PickerFieldView, isPickerField: true, clearable: false },
      moot: ['destroyPickerOnHide', 'pickerSlotAlign'],
      differs: 'The picker always floats below the field, where a phone would slide one in from the edge.',
    })
    // It is a method in Ext 3, and a property since.
    defineComputed(this.prototype, 'isExpanded', self => (isLegacy ? () => self.expanded : self.expanded))
  }

  /** The picker once it exists. The modern toolkit's config of this name is a gap. */
  declare picker: Foreign
  declare $expansion?: AbortController

  createPicker(): Foreign {
    throw new Error(`${this.$className} has to implement createPicker`)
  }

  getPicker(): Foreign {
    if (!this.picker?.isComponent) {
      this.picker = this.createPicker()
      Object.assign(this.picker, { ownerCmp: this, floating: true, focusOnToFront: false })
      this.picker.addCls('e2r-picker')
    }
    return this.picker
  }

  /** More attributes for the input, which tell assistive technology about the picker. */
  pickerInputProps(): Options {
    return {}
  }

  expand(): void {
    if (!this.rendered || this.expanded || this.destroyed) return
    const picker = this.getPicker()
    this.expanded = true
    this.toggleCls(this.openCls, true)
    this.$expansion = popUp(this, picker)
    this.fireEvent('expand', this)
    this.onExpand()
  }

  collapse(): void {
    if (!this.expanded || this.destroyed) return
    this.expanded = false
    this.$expansion?.abort()
    if (this.picker.$node?.contains(document.activeElement)) this.$input?.focus()
    this.picker.hide()
    this.toggleCls(this.openCls, false)
    this.fireEvent('collapse', this)
    this.onCollapse()
  }

  showPicker(): void {
    this.expand()
  }

  alignPicker(): void {
    if (this.expanded) this.picker.alignTo(this.triggerWrap, this.listAlign ?? this.pickerAlign, this.pickerOffset)
  }

  onEsc(_event?: DomEvent): void {
    this.collapse()
  }

  onExpand(): void {}

  onCollapse(): void {}

  onTriggerClick(..._args: Foreign[]): void {
    if (this.readOnly || this.disabled) return
    if (this.expanded) this.collapse()
    else this.expand()
  }

  /** Lets the open picker use a key, and says whether it did. */
  onPickerKey(_event: DomEvent): boolean {
    return false
  }

  onKeyDown(event: DomEvent): void {
    const key = event.getKey()
    if (this.expanded && key === event.ESC) this.onEsc(event)
    else if (!this.expanded && key === event.DOWN && !this.readOnly)
      this.onTriggerClick(this, this.getTrigger(0), event)
    else if (!this.expanded || !this.onPickerKey(event)) return super.onKeyDown(event)
    event.stopEvent()
  }

  onBlur(event?: Foreign): void {
    super.onBlur(event)
    this.collapse()
  }

  onHide(...args: Foreign[]): void {
    this.collapse()
    super.onHide(...args)
  }

  doDestroy(): void {
    this.$expansion?.abort()
    if (this.picker?.isComponent) this.picker.destroy()
    super.doDestroy()
  }
}
