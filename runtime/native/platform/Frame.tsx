import type { ReactNode } from 'react'
import { Pressable, type PressableProps, View, type ViewProps } from 'react-native'
import type { Box } from '../components/Box'
import { MaskView } from '../components/MaskView'
import { textStyle, viewStyle } from './styles'
import { classStyles } from './theme'
import { Typeface } from './Typeface'

interface Props extends ViewProps, Pick<PressableProps, 'onPress' | 'disabled'> {
  handle: Pick<Box, 'rootProps' | 'onLayout' | 'ariaLabel' | '$mask'>
}

/** The outermost view of a component. Its configs and its container's layout outrank `style`. */
export function Frame({ handle, style, children, ...props }: Props): ReactNode {
  const root = handle.rootProps()
  const Outer = props.onPress ? Pressable : View
  return (
    <Outer
      id={root.id}
      aria-label={handle.ariaLabel ?? undefined}
      onLayout={event => handle.onLayout(event.nativeEvent.layout)}
      {...props}
      style={[style, classStyles(root.className), viewStyle(root.style)]}
    >
      <Typeface style={textStyle(root.style)}>{children}</Typeface>
      {handle.$mask?.isVisible() && <MaskView mask={handle.$mask} />}
    </Outer>
  )
}
