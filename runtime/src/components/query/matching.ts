// What each test of a selector means for one component.
import { matchesRule } from '../../class/platform'
import { coerce } from '../../lang/core'
import type { Foreign, Options } from '../../types'
import type { Test } from './parse'

const OPERATORS: Record<string, (actual: Foreign, wanted: string) => boolean> = {
  '=': equals,
  '!=': (actual, wanted) => !equals(actual, wanted),
  '^=': (actual, wanted) => Boolean(actual) && String(actual).startsWith(wanted),
  '$=': (actual, wanted) => Boolean(actual) && String(actual).endsWith(wanted),
  '*=': (actual, wanted) => Boolean(actual) && String(actual).includes(wanted),
  '~=': (actual, wanted) => [actual].flat().join(' ').split(/\s+/).includes(wanted),
  '|=': (actual, wanted) => actual === wanted || String(actual).startsWith(`${wanted}-`),
  '%=': (actual, wanted) => actual % Number(wanted) === 0,
  '/=': (actual, wanted) => actual !== null && actual !== undefined && new RegExp(wanted).test(actual),
}

export function passes(component: Foreign, test: Exclude<Test, { kind: 'pseudo' }>): boolean {
  switch (test.kind) {
    case 'xtype':
      return Boolean(component.isXType?.(test.xtype, test.shallow))
    case 'id':
      return (component.getItemId?.() ?? component.id) === test.id
    case 'reference':
      return component.reference === test.name
    case 'member':
      return holds(component, test.expression)
    case 'attribute': {
      if (test.prefix && !Object.hasOwn(component, test.name)) return false
      if (test.prefix === '?') return true
      const config = component.$configs?.get(test.name)
      const actual = config && !config.builtin ? component[config.getter]() : component[test.name]
      return test.operator ? OPERATORS[test.operator](actual, test.value ?? '') : Boolean(actual)
    }
  }
}

/** The selector's text takes the type of the value that it is compared with. */
function equals(actual: unknown, wanted: string): boolean {
  return coerce(wanted, actual) === actual
}

/** Evaluates `{isVisible(true) && !disabled}`: members, calls with literal arguments, and comparisons. */
function holds(component: Foreign, expression: string): boolean {
  const results: Options = {}
  const rule = expression.replace(/(?:\bthis\.|\bc\.)?([\w$]+)\(([^)]*)\)/g, (_, method: string, args: string) => {
    const key = `$${Object.keys(results).length}`
    results[key] = component[method]?.(...JSON.parse(`[${args.replaceAll("'", '"')}]`))
    return key
  })
  return matchesRule(rule, new Proxy(results, { get: (known, key: string) => known[key] ?? component[key] }))
}
