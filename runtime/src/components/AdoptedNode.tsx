import { type ReactNode, useCallback } from 'react'

const HIDING_CLASSES = ['x-hidden', 'x-hide-display', 'x-hidden-display', 'x-hide-offsets', 'x-hidden-offsets']

/** Moves a node of the page into the view, as `contentEl` asks. */
export function AdoptedNode({ node }: { node: HTMLElement | null }): ReactNode {
  const adopt = useCallback(
    (host: HTMLElement | null) => {
      if (!host || !node) return
      node.classList.remove(...HIDING_CLASSES)
      host.replaceChildren(node)
    },
    [node],
  )
  return <div ref={adopt} style={{ display: 'contents' }} />
}
