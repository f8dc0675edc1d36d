// Only fields take the focus here, and their views tell them so.
import type { Foreign } from '../types'

export function trackFocus(): void {}

export function focusableIn(_root: Foreign): Foreign[] {
  return []
}
