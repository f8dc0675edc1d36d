import { Button, ControlGroup, InputGroup } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import type { Configured } from '../../class/config'
import { builtin } from '../../class/define'
import { defineComputed } from '../../components/elements'
import { Icon } from '../../components/Icon'
import type { ViewProps } from '../../components/Render'
import { getElement } from '../../dom/DomElement'
import { isModern } from '../../edition'
import { Html } from '../../template/Html'
import type { Foreign, Options } from '../../types'
import { useInputRef } from '../field/inputProps'
import { LabelFrame } from '../field/LabelFrame'
import { triggerButtons } from '../field/TriggerButtons'
import { TextField } from '../TextField'
import { textClasses, typingProps } from '../TextFieldView'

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
    const copy = Object.assign(document.createElement('input'), { type: 'file', name: this.getName() })
    const chosen = new DataTransfer()
    for (const file of this.getFiles() ?? []) chosen.items.add(file)
    copy.files = chosen.files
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
}

function showPath(field: FileField, path: string): void {
  field.value = path
  field.setRawValue(path)
}

function FileView({ handle }: ViewProps<FileField>): ReactNode {
  const inputRef = useInputRef(handle)
  const { text = handle.buttonText, iconCls }: Options = { ...handle.buttonConfig, ...ownButton(handle) }
  const browse = (): void => handle.$fileInput?.click()
  const accept = handle.accept && /^(image|video|audio)$/.test(handle.accept) ? `${handle.accept}/*` : handle.accept
  return (
    <LabelFrame handle={handle}>
      <ControlGroup
        className="e2r-field-control"
        style={{ width: handle.buttonOnly ? 'auto' : 260, flex: handle.buttonOnly ? 'none' : undefined }}
      >
        {!handle.buttonOnly && (
          <InputGroup
            {...typingProps(handle)}
            name={undefined}
            tabIndex={-1}
            inputClassName={textClasses(handle)}
            inputRef={inputRef}
            onClick={browse}
          />
        )}
        <Button
          style={{ flex: 'none' }}
          text={text ? <Html value={text} /> : undefined}
          icon={iconCls ? <Icon iconCls={iconCls} /> : undefined}
          aria-label={text ? undefined : 'Browse'}
          disabled={handle.disabled}
          onClick={browse}
        />
        {triggerButtons(handle, 'right')}
      </ControlGroup>
      <input
        ref={node => void (handle.$fileInput = node)}
        className="e2r-field-hidden-input"
        type="file"
        name={handle.inputName()}
        accept={accept ?? undefined}
        capture={handle.capture ?? undefined}
        multiple={handle.multiple}
        disabled={handle.disabled}
        onChange={() => handle.onFileChange()}
      />
    </LabelFrame>
  )
}

function ownButton(handle: Options): Options | undefined {
  return handle instanceof FileButton
    ? { text: handle.getConfig('text'), iconCls: handle.getConfig('iconCls') }
    : undefined
}
