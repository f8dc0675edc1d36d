// What the pointer and the keyboard do to a floating or draggable component.
import { DomEvent } from '../dom/DomEvent'
import type { Options } from '../types'
import { trackDrag } from './dragging'
import { trapTab } from './focus'
import type { Floatable } from './layers/Floatable'

const CONTROLS = 'button, a, input, textarea, select, [role=tab]'

export function connectFloating(component: Floatable): void {
  const node = component.$node
  if (!node || !(component.isFloating() || component.draggable || component.modal)) return
  node.addEventListener('pointerdown', event => {
    if (component.isFloating() && (event.target as Element).closest('.e2r-floating') === node) component.toFront(true)
    if (component.draggable && isOnHandle(component, event.target as Element)) drag(component, event)
  })
  node.addEventListener('keydown', event => {
    if (event.key === 'Tab' && component.modal) trapTab(event, node)
  })
}

function isOnHandle({ $node, draggable }: Floatable, target: Element): boolean {
  const handle = $node!.querySelector(draggable.delegate ?? draggable.handle ?? ':scope > .e2r-header') ?? $node!
  return handle.contains(target) && !target.closest(`${CONTROLS}, .e2r-resize-handle`)
}

function drag(component: Floatable, press: PointerEvent): void {
  const isFree = ['absolute', 'fixed'].includes(getComputedStyle(component.$node!).position)
  if (!isFree || (component as Options).maximized) return
  const [x, y] = component.getPosition(true)
  let started = false
  trackDrag(
    press,
    (dx, dy, event) => {
      if (!started) component.fireEvent('dragstart', component, new DomEvent(event))
      started = true
      component.suspendEvent('move')
      component.setPosition(x + dx, Math.max(0, y + dy))
      if (component.constrain || component.constrainHeader || component.draggable.constrain) component.doConstrain()
      component.resumeEvent('move')
      component.fireEvent('drag', component, new DomEvent(event))
    },
    (_dx, _dy, event) => {
      component.afterSetPosition(component.x, component.y)
      component.fireEvent('dragend', component, new DomEvent(event))
    },
  )
}
