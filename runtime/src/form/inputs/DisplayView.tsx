import type { ReactNode } from 'react'
import { classes, parseStyle } from '../../components/css'
import type { ViewProps } from '../../components/Render'
import { duringRender } from '../../components/rendering'
import { Html } from '../../template/Html'
import { LabelFrame } from '../field/LabelFrame'
import type { DisplayField } from './DisplayField'

export function DisplayView({ handle }: ViewProps<DisplayField>): ReactNode {
  return (
    <LabelFrame handle={handle}>
      <div
        id={handle.getInputId()}
        className={classes('e2r-field-display x-form-display-field', handle.fieldCls)}
        style={{ flex: 'auto', ...parseStyle(handle.fieldStyle) }}
      >
        <Html value={duringRender(() => handle.shownContent())} />
      </div>
    </LabelFrame>
  )
}
