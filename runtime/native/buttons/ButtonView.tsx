import type { ReactNode } from 'react'
import { View } from 'react-native'
import { classList } from '../components/css'
import { Icon } from '../components/Icon'
import type { ViewProps } from '../components/Render'
import { touchEvent } from '../platform/Control'
import { Frame } from '../platform/Frame'
import { textStyle } from '../platform/styles'
import { center, colors, row, TAP_SIZE } from '../platform/theme'
import { Typeface, Words } from '../platform/Typeface'
import { Html } from '../template/Html'
import type { Button } from './Button'

const INTENTS: Record<string, string> = { action: colors.accent, confirm: colors.success, decline: colors.danger }

export function ButtonView({ handle }: ViewProps<Button>): ReactNode {
  const uis = classList(handle.ui).flatMap(ui => ui.split('-'))
  const intent = uis.map(ui => INTENTS[ui]).find(Boolean)
  const owner = handle.ownerCt
  const isFlat = uis.includes('plain') || ((owner?.isToolbar || owner?.isHeader) && owner.ui !== 'footer')
  const look = {
    backgroundColor: intent ?? (handle.pressed ? colors.selected : isFlat ? undefined : colors.bar),
    borderColor: intent ?? (isFlat ? 'transparent' : colors.line),
    opacity: handle.disabled ? 0.4 : 1,
  }
  return (
    <Frame
      handle={handle}
      role="button"
      aria-selected={handle.enableToggle ? Boolean(handle.pressed) : undefined}
      disabled={Boolean(handle.disabled)}
      onPress={event => handle.onClick(touchEvent(event))}
      style={[
        row,
        center,
        { gap: 6, minHeight: TAP_SIZE - 4, paddingHorizontal: 10, borderWidth: 1, borderRadius: 6 },
        look,
      ]}
    >
      <Typeface style={{ color: intent ? colors.paper : colors.accent, ...textStyle(handle.rootStyle()) }}>
        {uis.includes('back') && <Words>‹</Words>}
        <ButtonFace handle={handle} />
        {uis.includes('forward') && <Words>›</Words>}
      </Typeface>
    </Frame>
  )
}

export function ButtonFace({ handle }: ViewProps<Button>): ReactNode {
  const text = handle.text || handle.html
  return (
    <>
      <Icon handle={handle} isAlone={!text && !handle.$written} />
      {handle.$written ? handle.renderContent() : <Html value={text} />}
      {Boolean(handle.badgeText) && (
        <View style={{ paddingHorizontal: 6, borderRadius: 10, backgroundColor: colors.danger }}>
          <Words style={{ color: colors.paper, fontSize: 12 }}>{handle.badgeText}</Words>
        </View>
      )}
    </>
  )
}
