import type { ReactNode } from 'react'
import { Switch } from 'react-native'
import type { ViewProps } from '../../components/Render'
import { Html } from '../../template/Html'
import { LabelFrame, labelling } from '../field/LabelFrame'
import type { ToggleField } from './ToggleField'

export function ToggleView({ handle }: ViewProps<ToggleField>): ReactNode {
  const toggle = (): void => void (handle.readOnly || handle.toggle())
  return (
    <LabelFrame handle={handle} onLabelPress={toggle}>
      <Switch
        {...labelling(handle)}
        value={Boolean(handle.value)}
        disabled={Boolean(handle.disabled)}
        onValueChange={toggle}
        style={{ marginRight: 8 }}
      />
      <Html value={handle.stateLabel()} />
    </LabelFrame>
  )
}
