// Locked columns are sticky. Their offsets are CSS variables on the table, so resizing one renders no row.
import type { CSSProperties } from 'react'
import { Arrays } from '../../lang/Arrays'

export function lockedStyle(index: number, lockedCount: number): CSSProperties | undefined {
  if (index >= lockedCount) return undefined
  const edge = index === lockedCount - 1 ? { borderRight: '1px solid var(--bp-palette-gray-4)' } : undefined
  return { position: 'sticky', left: `var(--locked-${index})`, zIndex: 1, ...edge }
}

export function lockedOffsets(widths: number[], lockedCount: number): CSSProperties {
  const offsetOf = (index: number): string => `${Arrays.sum(widths.slice(0, index))}px`
  return Object.fromEntries(widths.slice(0, lockedCount).map((_, index) => [`--locked-${index}`, offsetOf(index)]))
}
