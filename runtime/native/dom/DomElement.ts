// There are no elements. These are the names that shared code imports, and the catalog offers none of them.
import { gap } from '../class/gap'
import type { Foreign } from '../types'

export type DomElement = Foreign

/** Absorbs whatever is done with it, and logs the gap once. */
export const missingElement = (): Foreign => gap('Access to the DOM')

export const getElement = (given?: Foreign): Foreign => (given ? missingElement() : null)
export const fly = getElement
export const getBody = missingElement
