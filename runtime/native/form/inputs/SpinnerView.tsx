import type { ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import { Control } from '../../platform/Control'
import { TextFieldView } from '../TextFieldView'
import type { SpinnerField } from './SpinnerField'

export function SpinnerView({ handle }: ViewProps<SpinnerField>): ReactNode {
  return (
    <TextFieldView handle={handle} input={{ inputMode: 'decimal' }}>
      {handle.hasSpinButtons() && (
        <>
          <Control label="Decrease" sign="−" onTap={() => handle.spinDown()} />
          <Control label="Increase" sign="+" onTap={() => handle.spinUp()} />
        </>
      )}
    </TextFieldView>
  )
}
