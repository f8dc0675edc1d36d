import { followPointer } from '../dom/drag/pointer'
import type { Length } from './configs'

const DRAG_DISTANCE = 2

/** How small the user can make a component that sets no limit itself. */
export const SMALLEST = 40

type Step = (dx: number, dy: number, event: PointerEvent) => void

/** Follows the pointer from a press until its release. `onEnd` runs only if the pointer has moved. */
export function trackDrag(press: Pick<MouseEvent, 'button' | 'pageX' | 'pageY'>, onMove: Step, onEnd?: Step): void {
  if (press.button !== 0) return
  const run = (step: Step | undefined, event: PointerEvent): void =>
    step?.(event.pageX - press.pageX, event.pageY - press.pageY, event)
  const begin = (): void => document.body.classList.add('e2r-dragging')
  const end = (event: PointerEvent, hasBegun: boolean): void => {
    document.body.classList.remove('e2r-dragging')
    if (hasBegun) run(onEnd, event)
  }
  followPointer(press, { begin, move: event => run(onMove, event), end }, DRAG_DISTANCE)
}

/** The size that a drag gives. A limit that is not in pixels is left to CSS. */
export function withinLimits(wanted: number, least: Length, most: Length): number {
  const pixels = (limit: Length, fallback: number): number =>
    Number.isFinite(Number(limit ?? NaN)) ? Number(limit) : fallback
  return Math.max(pixels(least, SMALLEST), Math.min(wanted, pixels(most, Infinity)))
}
