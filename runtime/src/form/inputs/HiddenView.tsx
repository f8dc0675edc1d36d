import type { ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import { commonProps, useInputRef } from '../field/inputProps'
import type { HiddenField } from './HiddenField'

export function HiddenView({ handle }: ViewProps<HiddenField>): ReactNode {
  const inputRef = useInputRef(handle)
  return (
    <div {...handle.rootProps()} style={{ display: 'none' }}>
      <input {...commonProps(handle)} ref={inputRef} type="hidden" value={String(handle.rawValue ?? '')} />
    </div>
  )
}
