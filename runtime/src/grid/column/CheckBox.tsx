import { Checkbox } from '@blueprintjs/core'
import type { ReactNode } from 'react'

/** A box that only shows a state. Its cell or header takes the clicks and the keys. */
export function CheckBox({
  checked,
  disabled,
  label,
}: {
  checked: boolean
  disabled?: boolean
  label: string
}): ReactNode {
  return (
    <span className="e2r-check">
      <Checkbox checked={checked} disabled={disabled} aria-label={label} tabIndex={-1} readOnly />
    </span>
  )
}
