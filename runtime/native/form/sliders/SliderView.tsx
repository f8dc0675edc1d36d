import { type ReactNode, useRef } from 'react'
import { type GestureResponderEvent, View } from 'react-native'
import type { ViewProps } from '../../components/Render'
import { touchEvent } from '../../platform/Control'
import { colors, fill, TAP_SIZE } from '../../platform/theme'
import { LabelFrame, labelling } from '../field/LabelFrame'
import type { MultiSlider } from './SliderField'

const THUMB = 24

export function SliderView({ handle }: ViewProps<MultiSlider>): ReactNode {
  const { minValue, maxValue, thumbs } = handle
  const track = useRef({ left: 0, width: 1, startValue: 0 }).current
  const valueAt = (event: GestureResponderEvent): number =>
    handle.valueAtShare((event.nativeEvent.pageX - track.left) / track.width)
  const drag = (event: GestureResponderEvent): void => handle.dragTo(valueAt(event), touchEvent(event, 'drag'))
  const grab = (event: GestureResponderEvent): void => {
    track.left = event.nativeEvent.pageX - event.nativeEvent.locationX
    const nearest = handle.nearestThumb(valueAt(event))
    track.startValue = nearest.value
    handle.startDrag(nearest, touchEvent(event, 'dragstart'))
    drag(event)
  }
  const release = (event: GestureResponderEvent): void => handle.endDrag(track.startValue, touchEvent(event, 'dragend'))
  const knob = {
    position: 'absolute',
    width: THUMB,
    height: THUMB,
    marginLeft: -THUMB / 2,
    borderRadius: THUMB / 2,
  } as const
  return (
    <LabelFrame handle={handle}>
      <View
        {...labelling(handle)}
        role="slider"
        aria-valuemin={minValue}
        aria-valuemax={maxValue}
        aria-valuenow={thumbs[0]?.value}
        pointerEvents="box-only"
        onLayout={event => (track.width = event.nativeEvent.layout.width)}
        onStartShouldSetResponder={() => !handle.disabled && !handle.readOnly && thumbs.length > 0}
        onResponderGrant={grab}
        onResponderMove={drag}
        onResponderRelease={release}
        onResponderTerminate={release}
        style={[fill, { height: TAP_SIZE, marginHorizontal: THUMB / 2, justifyContent: 'center' }]}
      >
        <View style={{ height: 4, backgroundColor: colors.line }} />
        {thumbs.map(({ index, value }) => (
          <View
            key={index}
            style={[knob, { left: `${handle.calculateThumbPosition(value)}%`, backgroundColor: colors.accent }]}
          />
        ))}
      </View>
    </LabelFrame>
  )
}
