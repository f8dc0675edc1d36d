import { builtin } from '../../class/define'
import { createOwned, withDescendants } from '../../components/children'
import { flushUnlessBatched } from '../../components/rendering'
import { Toolbar } from '../../containers/Toolbar'
import type { Foreign } from '../../types'
import { FormField } from '../field/FormField'
import { HtmlEditorView } from './HtmlEditorView'

const values = {
  enableFormat: true,
  enableFont: true,
  enableFontSize: true,
  enableColors: true,
  enableAlignments: true,
  enableLists: true,
  enableLinks: true,
  enableSourceEdit: true,
  sourceEditMode: false,
  fontFamilies: ['Arial', 'Courier New', 'Tahoma', 'Times New Roman', 'Verdana'],
  createLinkText: 'Please enter the URL for the link:',
  defaultLinkValue: 'http://',
}

type Values = typeof values

export interface HtmlEditor extends Values {}

/** Edits HTML in a frame of its own, where the page's styles don't reach and the content's scripts don't run. */
export class HtmlEditor extends FormField {
  static {
    builtin(this, 'Ext.form.field.HtmlEditor', {
      alternateClassName: 'Ext.form.HtmlEditor',
      xtype: 'htmleditor',
      values: { ...values, $view: HtmlEditorView },
      differs:
        'The built-in tools are no components, so `getToolbar` holds only the items added to it, which come last.',
    })
  }

  declare $document?: Document
  declare $toolbar?: Toolbar

  /** Makes a frame's document the editing area. */
  initEditor(document: Document): void {
    this.$document = document
    syncDesignMode(this)
    document.body.style.font = '14px sans-serif'
    document.addEventListener('input', () => this.syncValue())
    this.pushValue()
    this.fireEvent('initialize', this)
  }

  /** Holds the application's own tools. Hiding it hides the built-in ones too. */
  getToolbar(): Toolbar {
    if (!this.$toolbar) {
      const redraw = (): void => this.redraw()
      this.$toolbar = createOwned(this, { listeners: { show: redraw, hide: redraw } }, Toolbar)
      redraw()
      if (this.rendered) flushUnlessBatched()
    }
    return this.$toolbar!
  }

  getRefItems(deep?: boolean): Foreign[] {
    return [...super.getRefItems(deep), ...withDescendants([this.$toolbar], deep)]
  }

  getDoc(): Document | undefined {
    return this.$document
  }

  getWin(): Window | null | undefined {
    return this.$document?.defaultView
  }

  getEditorBody(): HTMLElement | undefined {
    return this.$document?.body
  }

  getFocusEl(): Foreign {
    return this.elementAt(this.sourceEditMode ? 'textarea' : 'iframe')
  }

  isEqual(first: Foreign, second: Foreign): boolean {
    return this.isEqualAsString(first, second)
  }

  setValue(value?: Foreign): this {
    super.setValue(value)
    this.pushValue()
    return this
  }

  configChanged(name: string, value: unknown): void {
    super.configChanged(name, value)
    if (name === 'readOnly' || name === 'disabled') syncDesignMode(this)
  }

  cleanHtml(html: string): string {
    return html === '<br>' ? '' : html
  }

  /** Copies the value into the editing area. */
  pushValue(): void {
    const html = this.getRawValue()
    if (!this.$document || this.fireEvent('beforepush', this, html) === false) return
    if (this.$document.body.innerHTML !== html) this.$document.body.innerHTML = html
    this.fireEvent('push', this, html)
  }

  /** Copies the editing area into the value. */
  syncValue(): void {
    if (!this.$document || this.sourceEditMode) return
    const html = this.cleanHtml(this.$document.body.innerHTML)
    if (this.fireEvent('beforesync', this, html) === false) return
    this.setRawValue(html)
    this.fireEvent('sync', this, html)
    this.onFieldMutation()
  }

  toggleSourceEdit(isSource: boolean = !this.sourceEditMode): void {
    this.sourceEditMode = isSource
    if (!isSource) this.pushValue()
    this.redraw()
    this.fireEvent('editmodechange', this, isSource)
  }

  execCmd(command: string, value?: string): void {
    this.getWin()?.focus()
    this.$document?.execCommand(command, false, value)
  }

  relayCmd(command: string, value?: string): void {
    this.execCmd(command, value)
  }

  insertAtCursor(html: string): void {
    this.execCmd('insertHTML', html)
  }

  adjustFont(step: number): void {
    this.execCmd('fontSize', String(Math.max(1, Number(this.$document?.queryCommandValue('fontSize') || 2) + step)))
  }

  createLink(): void {
    const address = prompt(this.createLinkText, this.defaultLinkValue)
    if (address && address !== this.defaultLinkValue) this.execCmd('createLink', address)
  }

  doDestroy(): void {
    this.$toolbar?.destroy()
    super.doDestroy()
  }
}

function syncDesignMode({ $document, readOnly, disabled }: HtmlEditor): void {
  if ($document) $document.designMode = readOnly || disabled ? 'off' : 'on'
}
