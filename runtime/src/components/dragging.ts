import { followPointer } from '../dom/drag/pointer'

const DRAG_DISTANCE = 2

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
