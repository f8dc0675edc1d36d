// The components that have no parent: the viewport, and whatever floats over it.
import type { Box } from '../components/Box'
import { Changes } from '../components/Changes'

export const onScreen = new Set<Box>()
export const screenChanges = new Changes()

export function setOnScreen(component: Box, isPresent: boolean): void {
  if (isPresent === onScreen.has(component)) return
  onScreen[isPresent ? 'add' : 'delete'](component)
  screenChanges.notify()
}
