import type { ReactNode } from 'react'
import type { ViewProps } from '../../components/Render'
import { TextFieldView } from '../TextFieldView'
import type { TextAreaField } from './TextAreaField'

const LINE_HEIGHT = 22

export function TextAreaView({ handle }: ViewProps<TextAreaField>): ReactNode {
  const minHeight = (handle.maxRows ?? handle.rows ?? 4) * LINE_HEIGHT
  const style = { minHeight, alignSelf: 'stretch', paddingVertical: 10, textAlignVertical: 'top' } as const
  return <TextFieldView handle={handle} input={{ multiline: true, onSubmitEditing: undefined, style }} />
}
