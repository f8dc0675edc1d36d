import type { ReactNode } from 'react'
import { View, type ViewStyle } from 'react-native'
import { renderAll, type ViewProps } from '../components/Render'
import { Frame } from '../platform/Frame'
import { bar, row, ruled } from '../platform/theme'
import type { TitleBar } from './TitleBar'
import { Heading } from './TitleView'

export function TitleBarView({ handle }: ViewProps<TitleBar>): ReactNode {
  const items = handle.getInnerItems()
  const side = (edge: string): ViewStyle => ({ ...row, gap: 4, flexGrow: handle.titleAlign === edge ? 0 : 1 })
  return (
    <Frame handle={handle} style={[row, bar, ruled, { gap: 8 }]}>
      <View style={side('left')}>{renderAll(items.filter(item => item.align !== 'right'))}</View>
      <Heading text={handle.title} />
      <View style={[side('right'), { justifyContent: 'flex-end' }]}>
        {renderAll(items.filter(item => item.align === 'right'))}
      </View>
    </Frame>
  )
}
