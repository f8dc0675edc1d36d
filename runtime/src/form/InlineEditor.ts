import { builtin } from '../class/define'
import { Container } from '../components/Container'
import { nodeOf } from '../components/elements'
import { getElement } from '../dom/DomElement'
import type { DomEvent } from '../dom/DomEvent'
import { isLegacy } from '../edition'
import type { Foreign, Options } from '../types'
import { TextField } from './TextField'

const values = {
  field: null as Foreign,
  editing: false,
  allowBlur: true,
  revertInvalid: true,
  ignoreNoChange: false,
  hideEl: true,
  updateEl: false,
  completeOnEnter: true,
  cancelOnEsc: true,
  swallowKeys: true,
  alignment: 'c-c?',
  offsets: null as Foreign,
}

type Values = typeof values

export interface InlineEditor extends Values {}

/** Floats a field over an element, to edit its text in place. */
export class InlineEditor extends Container {
  static {
    builtin(this, 'Ext.Editor', {
      xtype: 'editor',
      values: {
        ...values,
        floating: true,
        hidden: true,
        layout: 'fit',
        defaultType: TextField,
        autoSize: false,
        value: '',
      },
    })
  }

  declare boundEl: Foreign
  declare startValue: Foreign
  declare autoSize: Foreign

  /** Before Ext 4, the field comes first and the config second. */
  construct(first?: Foreign, second?: Options): void {
    super.construct(isLegacy && (second || first?.isFormField) ? { ...second, field: first } : first)
  }

  initComponent(): void {
    this.items = [typeof this.field === 'string' ? { xtype: this.field } : (this.field ?? {})] as Foreign
    super.initComponent()
    this.field = this.items.first()
    this.field.on('specialkey', this.onSpecialKey, this)
  }

  startEdit(target: Foreign, given?: Foreign): void {
    this.completeEdit(true)
    const node = nodeOf(target)!
    const value = given === undefined ? contentOf(node) : given
    this.boundEl = getElement(node)
    if (this.fireEvent('beforestartedit', this, this.boundEl, value) === false) return
    this.startValue = value
    restart(this.field, value)
    this.editing = true
    this.show()
    this.realign(true)
    const end = String(this.field.getRawValue?.() ?? '').length
    this.field.focus(this.field.selectOnFocus || [end, end])
    if (this.hideEl) node.style.visibility = 'hidden'
    this.fireEvent('startedit', this, this.boundEl, value)
  }

  realign(resize?: boolean): void {
    const follows = (side: string): boolean =>
      [true, side].includes(this.autoSize) || this.autoSize?.[side] === 'boundEl'
    const { offsetWidth, offsetHeight } = this.boundEl.dom
    if (resize) this.setSize(follows('width') ? offsetWidth : undefined, follows('height') ? offsetHeight : undefined)
    this.alignTo(this.boundEl, this.alignment, this.offsets)
  }

  getValue(): Foreign {
    return this.field.getValue()
  }

  setValue(value: Foreign): void {
    this.field.setValue(value)
  }

  completeEdit(remainVisible?: boolean): void {
    if (!this.editing) return
    this.field.completeEdit?.()
    if (!this.field.isValid()) return void (this.revertInvalid && this.cancelEdit(remainVisible))
    const value = this.getValue()
    if (this.ignoreNoChange && String(value) === String(this.startValue)) return this.onEditComplete(remainVisible)
    if (this.fireEvent('beforecomplete', this, value, this.startValue) === false) return
    if (this.updateEl) this.boundEl.update(this.getValue())
    this.onEditComplete(remainVisible)
    this.fireEvent('complete', this, this.getValue(), this.startValue)
  }

  cancelEdit(remainVisible?: boolean): void {
    if (!this.editing) return
    const value = this.getValue()
    this.onEditComplete(remainVisible)
    restart(this.field, this.startValue)
    this.fireEvent('canceledit', this, value, this.startValue)
  }

  onEditComplete(remainVisible?: boolean): void {
    this.editing = false
    if (this.hideEl) this.boundEl.dom.style.visibility = ''
    if (remainVisible !== true) this.hide()
  }

  onSpecialKey(field: Foreign, event: DomEvent): void {
    const completes = this.completeOnEnter && event.getKey() === event.ENTER
    const cancels = this.cancelOnEsc && event.getKey() === event.ESC
    if ((completes || cancels) && this.swallowKeys) event.stopEvent()
    if (completes) this.completeEdit()
    if (cancels) this.cancelEdit()
    this.fireEvent('specialkey', this, field, event)
  }

  onFocusLeave(info: Foreign): void {
    if (this.allowBlur) this.completeEdit()
    super.onFocusLeave(info)
  }
}

/** Ext 3 edits an element's markup, and later versions its text. */
function contentOf(node: HTMLElement): string {
  if (!isLegacy) return node.textContent!.trim()
  // `Html` puts an element of its own around markup.
  const isWrapped = node.childNodes.length === 1 && (node.firstChild as HTMLElement).style?.display === 'contents'
  return (isWrapped ? node.firstElementChild! : node).innerHTML
}

/** Gives the field the value that an edit starts from, which is no change for its listeners. */
function restart(field: Foreign, value: Foreign): void {
  field.suspendEvents()
  field.setValue(value)
  field.resetOriginalValue()
  field.resumeEvents()
}
