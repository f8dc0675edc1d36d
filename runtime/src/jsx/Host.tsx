import { createContext } from 'react'
import type { Foreign } from '../types'

export const HostContext = createContext({})

export function standInForReact(_cls: Foreign, _args: Foreign[]): object | undefined {
  return undefined
}
