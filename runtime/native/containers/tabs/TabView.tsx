import type { ReactNode } from 'react'
import { ButtonFace } from '../../buttons/ButtonView'
import type { ViewProps } from '../../components/Render'
import { Control, touchEvent } from '../../platform/Control'
import { Frame } from '../../platform/Frame'
import { center, colors, row, TAP_SIZE } from '../../platform/theme'
import { Typeface } from '../../platform/Typeface'
import type { Tab } from './Tab'

export function TabView({ handle }: ViewProps<Tab>): ReactNode {
  const { active, disabled } = handle
  const look = { borderColor: active ? colors.accent : 'transparent', opacity: disabled ? 0.4 : 1 }
  return (
    <Frame
      handle={handle}
      role="tab"
      aria-selected={active}
      disabled={Boolean(disabled)}
      onPress={event => handle.onClick(touchEvent(event))}
      style={[
        row,
        center,
        { flexGrow: 1, gap: 6, minHeight: TAP_SIZE + 4, paddingHorizontal: 12, borderBottomWidth: 3 },
        look,
      ]}
    >
      <Typeface style={{ color: active ? colors.accent : colors.muted }}>
        <ButtonFace handle={handle} />
      </Typeface>
      {handle.closable && <Control label={handle.closeText} sign="×" onTap={() => handle.onCloseClick()} />}
    </Frame>
  )
}
