import type { CSSProperties, ReactNode } from 'react'
import { ContainerBody } from '../../components/ContainerBody'
import { renderAll, type ViewProps } from '../../components/Render'
import type { Foreign } from '../../types'
import { LabelFrame, labelling } from '../field/LabelFrame'
import type { CheckboxGroup } from './CheckboxGroup'
import './choices.css'

export function ChoiceGroupView({ handle }: ViewProps<CheckboxGroup>): ReactNode {
  const role = (handle as Foreign).isRadioGroup ? 'radiogroup' : 'group'
  return (
    <LabelFrame handle={handle} className="e2r-field-group e2r-choice-group" body={{ role, ...labelling(handle) }}>
      {handle.$hasColumns ? (
        <div className="e2r-choice-columns" style={gridOf(handle)}>
          {renderAll(handle.items.getRange())}
        </div>
      ) : (
        <ContainerBody handle={handle} className="e2r-field-items" />
      )}
    </LabelFrame>
  )
}

/** `columns` is a count, a list of widths in pixels or shares, or `auto` for one row. */
function gridOf({ columns, vertical, items }: CheckboxGroup): CSSProperties {
  const count = items.getCount()
  const widths: string[] = Array.isArray(columns)
    ? columns.map(width => (width < 1 ? `${width}fr` : `${width}px`))
    : Array(Number(columns) || (vertical ? 1 : count || 1)).fill('auto')
  return {
    gridTemplateColumns: widths.join(' '),
    ...(vertical && {
      gridAutoFlow: 'column',
      gridTemplateRows: `repeat(${Math.ceil(count / widths.length) || 1}, auto)`,
    }),
  }
}
