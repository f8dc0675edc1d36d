interface Press {
  button: number
  clientX: number
  clientY: number
}

/** Follows the pointer from a press until its release. `onEnd` runs only if the pointer has moved. */
export function trackDrag(
  press: Press,
  onMove: (dx: number, dy: number, event: PointerEvent) => void,
  onEnd?: (dx: number, dy: number, event: PointerEvent) => void,
): void {
  if (press.button !== 0) return
  const tracking = new AbortController()
  const { signal } = tracking
  let moved = false
  const move = (event: PointerEvent): void => {
    const [dx, dy] = [event.clientX - press.clientX, event.clientY - press.clientY]
    moved ||= Math.abs(dx) + Math.abs(dy) > 2
    if (!moved) return
    document.body.classList.add('e2r-dragging')
    onMove(dx, dy, event)
  }
  const end = (event: PointerEvent): void => {
    tracking.abort()
    document.body.classList.remove('e2r-dragging')
    if (moved) onEnd?.(event.clientX - press.clientX, event.clientY - press.clientY, event)
  }
  document.addEventListener('pointermove', move, { signal })
  document.addEventListener('pointerup', end, { signal })
  document.addEventListener('pointercancel', end, { signal })
}
