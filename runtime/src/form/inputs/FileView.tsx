import { Button, ControlGroup, InputGroup } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import { Icon } from '../../components/Icon'
import type { ViewProps } from '../../components/Render'
import { Html } from '../../template/Html'
import { useInputRef } from '../field/inputProps'
import { LabelFrame } from '../field/LabelFrame'
import { triggerButtons } from '../field/TriggerButtons'
import { textClasses, typingProps } from '../TextFieldView'
import type { FileField } from './FileField'

export function FileView({ handle }: ViewProps<FileField>): ReactNode {
  const inputRef = useInputRef(handle)
  const { text = handle.buttonText, iconCls } = handle.buttonLook()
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
        data-field=""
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
