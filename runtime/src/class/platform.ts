// The rules that key `platformConfig` and `responsiveConfig`, such as `phone || (tablet && width < 800)`.
import { platformTags } from '../env/platformTags'
import { binaryOperators, shortCircuits } from '../lang/operators'
import type { Options } from '../types'
import { mergeValues } from './plain'

const LEVELS = [['||'], ['&&'], ['===', '!==', '==', '!='], ['<=', '>=', '<', '>']]

export function matchesRule(rule: string, facts: Options): boolean {
  const tokens = rule.match(/[\w$.]+|'[^']*'|"[^"]*"|[=!]==?|[<>]=?|&&|\|\||\S/g) ?? []
  let at = 0

  const operand = (): unknown => {
    const token = tokens[at++] ?? ''
    if (token === '!') return !operand()
    if (token === '(') {
      const value = binary(0)
      at += 1
      return value
    }
    if (/^\d/.test(token)) return Number(token)
    if (/^['"]/.test(token)) return token.slice(1, -1)
    if (token === 'true' || token === 'false') return token === 'true'
    return token.split('.').reduce((owner, key) => owner?.[key], facts)
  }
  const binary = (level: number): unknown => {
    if (level === LEVELS.length) return operand()
    let left = binary(level + 1)
    while (LEVELS[level].includes(tokens[at])) left = combine(tokens[at++], left, binary(level + 1))
    return left
  }
  return Boolean(binary(0))
}

function combine(operator: string, left: unknown, right: unknown): unknown {
  if (operator in shortCircuits) return shortCircuits[operator](left) ? left : right
  return binaryOperators[operator](left, right)
}

/** The configs whose rules hold. A longer rule is taken as the more specific one, and wins. */
export function platformOverrides(rules: Record<string, Options>, facts: Options = platformTags): Options {
  return Object.keys(rules)
    .filter(rule => matchesRule(rule, facts))
    .sort((first, second) => first.length - second.length)
    .reduce((merged, rule) => mergeValues(merged, rules[rule]) as Options, {})
}
