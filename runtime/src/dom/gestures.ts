import type { Options } from '../types'
import { followPointer } from './drag/pointer'

export const GESTURES = new Set(['longpress', 'taphold', 'swipe', 'dragstart', 'drag', 'dragend'])
const HOLD_TIME = 1000
const SWIPE_DISTANCE = 80

function travel(start: PointerEvent, { pageX, pageY }: PointerEvent): Options {
  const [deltaX, deltaY] = [pageX - start.pageX, pageY - start.pageY]
  const [absDeltaX, absDeltaY] = [Math.abs(deltaX), Math.abs(deltaY)]
  const direction = absDeltaX > absDeltaY ? (deltaX < 0 ? 'left' : 'right') : deltaY < 0 ? 'up' : 'down'
  const distance = Math.max(absDeltaX, absDeltaY)
  return {
    pageX,
    pageY,
    startX: start.pageX,
    startY: start.pageY,
    deltaX,
    deltaY,
    absDeltaX,
    absDeltaY,
    direction,
    distance,
  }
}

/** Follows a press, and calls `emit` each time that it amounts to the gesture `name`. */
export function recognize(name: string, start: PointerEvent, emit: (details: Options) => void): void {
  const report = (gesture: string, event: PointerEvent) => {
    if (gesture === name.replace('taphold', 'longpress')) emit(travel(start, event))
  }
  const timer = setTimeout(() => report('longpress', start), HOLD_TIME)
  followPointer(start, {
    begin(event) {
      clearTimeout(timer)
      report('dragstart', event)
    },
    move: event => report('drag', event),
    end(event, hasBegun) {
      clearTimeout(timer)
      if (hasBegun) report('dragend', event)
      if (travel(start, event).distance >= SWIPE_DISTANCE) report('swipe', event)
    },
  })
}
