import type { CSSProperties, ReactNode } from 'react'
import { ScrollView, type StyleProp, View, type ViewStyle } from 'react-native'
import { fill } from './theme'

interface Props {
  overflow: CSSProperties
  style?: StyleProp<ViewStyle>
  children: ReactNode
}

const scrolls = (setting?: string): boolean => setting === 'auto' || setting === 'scroll'

/** Fills its parent, and scrolls as `overflow` says. A scroll view has one axis, so the vertical one wins. */
export function Scrolling({ overflow: { overflowX, overflowY }, style, children }: Props): ReactNode {
  if (!scrolls(overflowX) && !scrolls(overflowY)) return <View style={[fill, style]}>{children}</View>
  return (
    <ScrollView
      horizontal={!scrolls(overflowY)}
      keyboardShouldPersistTaps="handled"
      style={fill}
      contentContainerStyle={[{ flexGrow: 1 }, style]}
    >
      {children}
    </ScrollView>
  )
}
