// In React Native, text inherits nothing from the views around it. A context does that here.
import { createContext, type ReactNode, useContext, useMemo } from 'react'
import { Text, type TextProps, type TextStyle } from 'react-native'
import { FONT_SIZE } from './styles'
import { colors } from './theme'

const Inherited = createContext<TextStyle>({ color: colors.ink, fontSize: FONT_SIZE })

export function Typeface({ style, children }: { style: TextStyle; children: ReactNode }): ReactNode {
  const outer = useContext(Inherited)
  const key = JSON.stringify(style)
  const value = useMemo(() => ({ ...outer, ...JSON.parse(key) }), [outer, key])
  return <Inherited value={value}>{children}</Inherited>
}

export function Words({ style, ...props }: TextProps): ReactNode {
  return <Text {...props} style={[useContext(Inherited), style]} />
}
