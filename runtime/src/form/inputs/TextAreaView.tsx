import { ControlGroup, TextArea } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import { useInputRef } from '../field/inputProps'
import { LabelFrame } from '../field/LabelFrame'
import { triggerButtons } from '../field/TriggerButtons'
import { textClasses, typingProps } from '../TextFieldView'
import type { TextAreaField } from './TextAreaField'

export function TextAreaView({ handle }: ViewProps<TextAreaField>): ReactNode {
  const inputRef = useInputRef(handle)
  const props = typingProps(handle)
  const growing = handle.grow && { fieldSizing: 'content', minHeight: handle.growMin, maxHeight: handle.growMax }
  return (
    <LabelFrame handle={handle}>
      <ControlGroup
        className="e2r-field-control e2r-field-tall"
        style={{ width: handle.cols ? `${handle.cols}ch` : undefined }}
      >
        <TextArea
          {...props}
          className={textClasses(handle)}
          inputRef={inputRef}
          rows={handle.maxRows ?? handle.rows}
          style={{ ...growing, overflow: handle.preventScrollbars ? 'hidden' : undefined, ...props.style }}
        />
        {triggerButtons(handle, 'right')}
      </ControlGroup>
    </LabelFrame>
  )
}
