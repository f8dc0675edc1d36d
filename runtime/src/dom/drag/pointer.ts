const DRAG_DISTANCE = 8

export interface Drag {
  /** Called once the pointer has moved far enough. Returning false gives the drag up. */
  begin?(event: PointerEvent): unknown
  move?(event: PointerEvent): void
  /** Called on release, whether or not a drag has begun. */
  end?(event: PointerEvent, hasBegun: boolean): void
}

/** Follows the pointer from a press to its release, and gives the function that stops that early. */
export function followPointer(
  start: Pick<MouseEvent, 'pageX' | 'pageY'>,
  drag: Drag,
  distance: number = DRAG_DISTANCE,
): () => void {
  const pressed = new AbortController()
  const { signal } = pressed
  let hasBegun = false
  const move = (event: PointerEvent) => {
    if (!hasBegun && Math.hypot(event.pageX - start.pageX, event.pageY - start.pageY) < distance) return
    if (!hasBegun && drag.begin?.(event) === false) return pressed.abort()
    hasBegun = true
    drag.move?.(event)
  }
  const end = (event: PointerEvent) => {
    pressed.abort()
    drag.end?.(event, hasBegun)
  }
  document.addEventListener('pointermove', move, { signal })
  document.addEventListener('pointerup', end, { signal })
  document.addEventListener('pointercancel', end, { signal })
  return () => pressed.abort()
}

/** The innermost of the targets under the pointer, looking through whatever is being dragged over them. */
export function targetAt<T>(event: MouseEvent, targetOf: (node: Element) => T | undefined): T | undefined {
  return document.elementsFromPoint(event.clientX, event.clientY).map(targetOf).find(Boolean)
}

/** Keeps the browser from selecting text during a drag, until the returned function is called. */
export function holdSelection(): () => void {
  const { style } = document.body
  const before = style.userSelect
  style.userSelect = 'none'
  getSelection()?.removeAllRanges()
  return () => void (style.userSelect = before)
}
