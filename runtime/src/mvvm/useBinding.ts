import { createContext, useContext, useEffect, useState } from 'react'
import type { Foreign } from '../types'

/** The component that plain React children are rendered inside. */
export const OwnerContext = /* @__PURE__ */ createContext<Foreign>(null)

/**
 * The value of a path or bind string, from the ViewModel of `view` or else of the nearest component above. It is
 * undefined until there is one, and the caller renders again when it changes.
 */
export function useBinding(descriptor: string): Foreign
export function useBinding(view: { current: Foreign }, descriptor: string): Foreign
export function useBinding(first: string | { current: Foreign }, second?: string): Foreign {
  const owner = useContext(OwnerContext)
  const view = typeof first === 'string' ? null : first
  const text = typeof first === 'string' ? first : second!
  // A new box each time, since an array or a record may have changed in place.
  const [latest, setLatest] = useState<{ text?: string; value?: unknown }>({})

  useEffect(() => {
    const component = view?.current ?? owner
    const descriptor = text.includes('{') ? text : `{${text}}`
    const binding = component
      ?.lookupViewModel()
      ?.bind(descriptor, (value: unknown) => setLatest({ text, value }), component)
    return () => binding?.destroy()
  }, [view, owner, text])

  return latest.text === text ? latest.value : undefined
}
