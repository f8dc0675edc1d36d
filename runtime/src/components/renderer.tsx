// The React renderer that the stage runs on.
import { BlueprintProvider } from '@blueprintjs/core'
import type { ReactNode } from 'react'
import { createRoot } from 'react-dom/client'

export { flushSync } from 'react-dom'

export function renderRoot(node: ReactNode): void {
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  root.render(<BlueprintProvider>{node}</BlueprintProvider>)
}
