// Locked columns are sticky. Their offsets are CSS variables on the table, so resizing one renders no row.
import type { CSSProperties } from 'react'

export function lockedStyle(index: number, lockedCount: number): CSSProperties | undefined {
  if (index >= lockedCount) return undefined
  const edge = index === lockedCount - 1 ? { borderRight: '1px solid var(--bp-palette-gray-4)' } : undefined
  return { position: 'sticky', left: `var(--locked-${index})`, zIndex: 1, ...edge }
}

export function lockedOffsets(widths: number[], lockedCount: number): CSSProperties {
  let left = 0
  return Object.fromEntries(
    widths.slice(0, lockedCount).map((width, index) => [`--locked-${index}`, `${(left += width) - width}px`]),
  )
}
