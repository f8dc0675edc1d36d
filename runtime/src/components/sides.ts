// The four edges of a box, by which components are docked, collapsed and placed.
import type { Side } from './configs'

export const SIDES: Side[] = ['top', 'right', 'bottom', 'left']

export const OPPOSITES: Record<Side, Side> = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' }

/** The side of each outer region of a border layout. */
export const REGION_SIDES: Record<string, Side> = { north: 'top', south: 'bottom', west: 'left', east: 'right' }

export function isUpright(side: unknown): boolean {
  return side === 'left' || side === 'right'
}

/** Whether what is at this side comes before the middle, in reading order. */
export function isLeading(side: unknown): boolean {
  return side === 'top' || side === 'left'
}

/** The side that a component is docked at. Each toolkit has its own name for that config. */
export function dockOf({ docked, dock }: { docked: Side | null; dock: Side | null }): Side {
  return (docked ?? dock)!
}
