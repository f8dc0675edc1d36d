import { type ReactNode, useMemo } from 'react'
import { isReactContent } from './reactContent'

export { isReactContent }

const noBox = { display: 'contents' }

/**
 * Shows `value` as Ext does: as HTML, so it must be trusted or encoded. React elements pass through, `null` and
 * `undefined` show nothing, and any other value is shown as its string.
 */
export function Html({ value }: { value: unknown }): ReactNode {
  const html = isReactContent(value) ? null : String(value ?? '')
  const content = useMemo(() => ({ __html: html ?? '' }), [html])
  if (html === null) return value as ReactNode
  return /[<&]/.test(html) ? <span style={noBox} dangerouslySetInnerHTML={content} /> : html
}
