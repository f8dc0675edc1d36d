import type { ReactNode } from 'react'
import { View } from 'react-native'
import { FitLayout } from '../layout/FitLayout'
import { Scrolling } from '../platform/Scrolling'
import { textStyle, viewStyle } from '../platform/styles'
import { classStyles, fill, row } from '../platform/theme'
import { Typeface } from '../platform/Typeface'
import type { Options } from '../types'
import type { Container } from './Container'
import { classes } from './css'
import { renderAll, type ViewProps } from './Render'
import { dockOf } from './sides'

/** The view in which a container's layout arranges its children. Shared views pass a `className` meant for the web. */
export function ContainerBody({ handle }: ViewProps<Container> & { className?: string }): ReactNode {
  const { className, style } = handle.bodyProps()
  const layout = handle.getLayout()
  const isRow = handle.isXType('segmentedbutton') && !(handle as Options).vertical
  const isBar = handle.isXType('toolbar') && !layout.isVertical?.()
  // A fitted child never overflows, and a list inside a scroll view would draw all its rows.
  const overflow = layout instanceof FitLayout ? {} : isBar ? { overflowX: 'auto' as const } : style
  return (
    <Scrolling overflow={overflow} style={[classStyles(classes(className)), isRow && row, viewStyle(style)]}>
      <Typeface style={textStyle(style)}>
        {handle.renderContent()}
        {layout.renderItems(handle.getInnerItems())}
      </Typeface>
    </Scrolling>
  )
}

/** A container's docked and positioned children, around its body. Bars at the top and bottom take the full width. */
export function Docked({ handle, children }: ViewProps<Container> & { children: ReactNode }): ReactNode {
  const at = (side: string): ReactNode[] => renderAll(handle.getDockedItems().filter(item => dockOf(item) === side))
  return (
    <>
      {at('top')}
      <View style={[fill, { flexDirection: 'row' }]}>
        {at('left')}
        <View style={fill}>{children}</View>
        {at('right').reverse()}
      </View>
      {at('bottom').reverse()}
      {renderAll(handle.getPositionedItems())}
    </>
  )
}
