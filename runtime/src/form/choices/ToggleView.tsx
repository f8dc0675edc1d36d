import { Switch } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import { Html } from '../../template/Html'
import { commonProps, useInputRef } from '../field/inputProps'
import { LabelFrame } from '../field/LabelFrame'
import type { ToggleField } from './ToggleField'

export function ToggleView({ handle }: ViewProps<ToggleField>): ReactNode {
  const inputRef = useInputRef(handle)
  return (
    <LabelFrame handle={handle}>
      <Switch
        {...commonProps(handle)}
        className="e2r-choice"
        role="switch"
        inputRef={inputRef}
        checked={Boolean(handle.value)}
        labelElement={<Html value={handle.stateLabel()} />}
        onChange={() => handle.readOnly || handle.toggle()}
      />
    </LabelFrame>
  )
}
