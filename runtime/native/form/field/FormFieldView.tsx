import type { ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import { Words } from '../../platform/Typeface'
import type { FormField } from './FormField'
import { LabelFrame } from './LabelFrame'

/** A field of no particular kind only shows its value. */
export function FormFieldView({ handle }: ViewProps<FormField>): ReactNode {
  return (
    <LabelFrame handle={handle}>
      <Words>{String(handle.rawValue ?? '')}</Words>
    </LabelFrame>
  )
}
