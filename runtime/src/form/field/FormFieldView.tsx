import { InputGroup } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import type { FormField } from './FormField'
import { inputClasses, textProps, useInputRef } from './inputProps'
import { LabelFrame } from './LabelFrame'

export function FormFieldView({ handle }: ViewProps<FormField>): ReactNode {
  const inputRef = useInputRef(handle)
  return (
    <LabelFrame handle={handle}>
      <InputGroup
        {...textProps(handle)}
        className="e2r-field-control"
        inputClassName={inputClasses(handle)}
        inputRef={inputRef}
        type={handle.inputType}
      />
    </LabelFrame>
  )
}
