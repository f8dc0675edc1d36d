// A floating child of a classic container is out of sight while that, or one above it, is hidden or collapsed.
import { isLegacy, isModern } from '../edition'
import type { Stacked } from './layers/Stacked'
import { ancestorsOf } from './query/ComponentQuery'
import { WindowManager } from './stacking'

/** The children that will show as soon as their containers do. */
export const waitingToShow = new Set<Stacked>()

export function isOutOfSight(component: Stacked): boolean {
  if (isModern || isLegacy || !component.floatParent) return false
  return ancestorsOf(component).some(owner => owner.rendered && (owner.hidden || owner.collapsed))
}

/** Call it after a component has been shown, hidden, expanded or collapsed. */
export function followContainers(): void {
  for (const child of WindowManager.getBy(isOutOfSight)) {
    // Hiding an earlier one may have dealt with it.
    if (child.hidden) continue
    child.hide()
    if (child.hidden && !child.destroyed) waitingToShow.add(child)
  }
  for (const child of waitingToShow) if (!isOutOfSight(child)) child.show()
}
