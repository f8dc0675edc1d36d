import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { defineComputed } from '../../components/elements'
import { getElement } from '../../dom/DomElement'
import { isModern } from '../../edition'
import type { Foreign, Options } from '../../types'
import { copyFileInput } from '../field/fileInput'
import { TextField } from '../TextField'
import { FileView } from './FileView'

const config = { accept: null as string | null, multiple: false, capture: null as Foreign, buttonText: 'Browse...' }
const values = { buttonOnly: false, buttonConfig: undefined as Options | undefined, clearOnSubmit: true }

type Values = typeof values

export interface FileField extends Values, Configured<typeof config> {}

/** Picks files for upload. Its value is the path that the browser reports. */
export class FileField extends TextField {
  static {
    builtin(this, 'Ext.form.field.File', {
      alternateClassName: ['Ext.form.FileUploadField', 'Ext.form.File', 'Ext.field.File'],
      xtype: ['filefield', 'fileuploadfield'],
      config,
      values: { ...values, $view: FileView, editable: false },
      moot: ['buttonMargin'],
      differs: '`button` is an element rather than a component.',
    })
    defineComputed(this.prototype, 'button', self => self.elementAt('.e2r-field-control > button'))
  }

  declare $fileInput?: HTMLInputElement | null

  get fileInputEl(): Foreign {
    return getElement(this.$fileInput)
  }

  /** The `text` and `iconCls` of the button. */
  buttonLook(): Options {
    return this.buttonConfig ?? {}
  }

  /** The CSS property for the space beside a button that a subclass adds. */
  getButtonMarginProp(): string {
    return 'margin-left:'
  }

  getFiles(): FileList | null {
    return this.$fileInput?.files ?? null
  }

  /** Only the user can choose a file. */
  setValue(): this {
    return this
  }

  onFileChange(): void {
    showPath(this, this.$fileInput!.value)
    this.checkChange()
  }

  reset(): this {
    if (this.$fileInput) this.$fileInput.value = ''
    showPath(this, '')
    this.lastValue = this.getValue()
    return super.reset()
  }

  isFileUpload(): boolean {
    return true
  }

  extractFileInput(): HTMLInputElement {
    const copy = copyFileInput(this.$fileInput, this.getName())
    if (this.clearOnSubmit && !isModern) this.reset()
    return copy
  }
}

/** A file field that shows only its button. */
export class FileButton extends FileField {
  static {
    builtin(this, 'Ext.field.FileButton', {
      alternateClassName: 'Ext.form.field.FileButton',
      xtype: 'filebutton',
      config: { text: 'Browse...', iconCls: null },
      values: { buttonOnly: true },
    })
  }

  buttonLook(): Options {
    return { text: this.getConfig('text'), iconCls: this.getConfig('iconCls') }
  }
}

function showPath(field: FileField, path: string): void {
  field.value = path
  field.setRawValue(path)
}
