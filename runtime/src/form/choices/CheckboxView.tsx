import { Checkbox, Radio } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import { classes } from '../../components/css'
import type { ViewProps } from '../../components/Render'
import { Html } from '../../template/Html'
import { commonProps, useInputRef } from '../field/inputProps'
import { insertion, LabelFrame } from '../field/LabelFrame'
import type { CheckboxField } from './CheckboxField'
import './choices.css'
import { useRadioScope } from './radioScope'

export function CheckboxView({ handle }: ViewProps<CheckboxField>): ReactNode {
  const inputRef = useInputRef(handle)
  const Control = handle.isRadio ? Radio : Checkbox
  const scope = useRadioScope(handle)
  return (
    <LabelFrame handle={handle} className={classes('e2r-field-choice', handle.checked && handle.checkedCls)}>
      <Control
        {...commonProps(handle)}
        {...(handle.boxLabel && { 'aria-labelledby': undefined, 'aria-label': undefined })}
        form={scope}
        className={classes('e2r-choice', handle.hasActiveError() && handle.invalidCls && 'e2r-choice-invalid')}
        inputRef={inputRef}
        alignIndicator={handle.boxLabelAlign === 'before' ? 'end' : undefined}
        value={String(handle.checkedValue())}
        checked={handle.checked}
        onChange={() => handle.onBoxClick()}
      >
        {insertion(handle, handle.beforeBoxLabelTpl)}
        <span className={classes('e2r-box-label x-form-cb-label', handle.boxLabelCls)}>
          {insertion(handle, handle.beforeBoxLabelTextTpl)}
          <Html value={handle.boxLabel} />
          {insertion(handle, handle.afterBoxLabelTextTpl)}
        </span>
        {insertion(handle, handle.afterBoxLabelTpl)}
      </Control>
    </LabelFrame>
  )
}
