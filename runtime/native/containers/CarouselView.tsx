import { type ReactNode, useMemo } from 'react'
import { PanResponder, type PanResponderGestureState, View } from 'react-native'
import { ContainerBody, Docked } from '../components/ContainerBody'
import type { ViewProps } from '../components/Render'
import { Control } from '../platform/Control'
import { Frame } from '../platform/Frame'
import { center, row } from '../platform/theme'
import type { Carousel } from './Carousel'

const SWIPE_DISTANCE = 30

export function CarouselView({ handle }: ViewProps<Carousel>): ReactNode {
  const { panHandlers } = useMemo(() => {
    const along = ({ dx, dy }: PanResponderGestureState): number => (handle.direction === 'vertical' ? dy : dx)
    let distance = 0
    return PanResponder.create({
      onMoveShouldSetPanResponder: (_, gesture) => Math.abs((distance = along(gesture))) > SWIPE_DISTANCE,
      onPanResponderRelease: () => handle[distance < 0 ? 'next' : 'previous'](),
    })
  }, [handle])
  const dot = (_: unknown, index: number): ReactNode => (
    <Control
      key={index}
      label={`Page ${index + 1}`}
      sign={index === handle.getActiveIndex() ? '●' : '○'}
      onTap={() => handle.setActiveItem(index)}
    />
  )
  return (
    <Frame handle={handle} {...panHandlers}>
      <Docked handle={handle}>
        <ContainerBody handle={handle} />
        {Boolean(handle.indicator) && <View style={[row, center]}>{handle.getInnerItems().map(dot)}</View>}
      </Docked>
    </Frame>
  )
}
