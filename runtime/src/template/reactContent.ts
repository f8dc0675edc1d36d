import { isValidElement } from 'react'

/** Whether a value is a React element, or an array that holds one, as opposed to HTML. */
export function isReactContent(value: unknown): boolean {
  return isValidElement(value) || (Array.isArray(value) && value.some(isReactContent))
}
