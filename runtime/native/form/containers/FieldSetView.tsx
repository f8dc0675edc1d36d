import type { ReactNode } from 'react'
import { type TextStyle, View } from 'react-native'
import { ContainerBody, Docked } from '../../components/ContainerBody'
import type { ViewProps } from '../../components/Render'
import { Frame } from '../../platform/Frame'
import { colors } from '../../platform/theme'
import { Typeface } from '../../platform/Typeface'
import { Html } from '../../template/Html'
import type { FieldSet } from './FieldSet'

export function FieldSetView({ handle }: ViewProps<FieldSet>): ReactNode {
  return (
    <Frame handle={handle} style={{ marginVertical: 8 }}>
      <Caption text={handle.title} style={{ fontWeight: '600' }} />
      <Docked handle={handle}>
        <ContainerBody handle={handle} />
      </Docked>
      <Caption text={handle.instructions} style={{ color: colors.muted, fontSize: 13 }} />
    </Frame>
  )
}

function Caption({ text, style }: { text: unknown; style: TextStyle }): ReactNode {
  if (!text) return null
  return (
    <View style={{ paddingHorizontal: 12, paddingVertical: 6 }}>
      <Typeface style={style}>
        <Html value={text} />
      </Typeface>
    </View>
  )
}
