import type { ReactNode } from 'react'
import { Switch } from 'react-native'
import type { ViewProps } from '../../components/Render'
import { Html } from '../../template/Html'
import { LabelFrame, labelling } from '../field/LabelFrame'
import type { ToggleField } from './ToggleField'

export function ToggleView({ handle }: ViewProps<ToggleField>): ReactNode {
  const isOn = Boolean(handle.value)
  const toggle = (): void => void (handle.readOnly || handle.toggle())
  return (
    <LabelFrame handle={handle} onLabelPress={toggle}>
      <Switch
        {...labelling(handle)}
        value={isOn}
        disabled={Boolean(handle.disabled)}
        onValueChange={toggle}
        style={{ marginRight: 8 }}
      />
      <Html value={(isOn ? handle.activeLabel : handle.inactiveLabel) ?? handle.boxLabel} />
    </LabelFrame>
  )
}
