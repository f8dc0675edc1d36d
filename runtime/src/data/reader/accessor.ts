// Reads a path such as `owner.tags[0]` or `["full name"]` out of raw data.
import { reportGap } from '../../class/gap'
import type { Callback, Foreign } from '../../types'

const STEP = /\.?([^.[\]]+)|\[\s*(?:(\d+)|'([^']*)'|"([^"]*)")\s*\]/gy

export function pathAccessor(path: Foreign, isLiteral = false): Callback {
  if (typeof path === 'function') return path
  if (isLiteral || typeof path === 'number' || !/[.[]/.test(path)) return raw => raw?.[path]
  const steps = [...path.matchAll(STEP)]
  // Ext compiles a mapping as JavaScript, and the runtime evaluates no code.
  if (steps.map(([text]) => text).join('') !== path || /[(+?|]/.test(path.replace(/'[^']*'|"[^"]*"/g, ''))) {
    reportGap(`The mapping "${path}" is an expression. Write it as a function.`)
  }
  const keys = steps.map(step => step.slice(1).find((key: string) => key !== undefined))
  return raw => keys.reduce((value, key) => value?.[key], raw)
}
