import { createContext, type CSSProperties } from 'react'

/** Where a column's header stands in the table. */
export const HeaderPlace = createContext<{ colSpan?: number; rowSpan?: number; style?: CSSProperties }>({})
