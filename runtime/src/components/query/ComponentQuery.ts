import type { Callback, Foreign } from '../../types'
import { ComponentManager } from '../registry'
import { passes } from './matching'
import { parseSelector, type Step, type Test } from './parse'

const pseudos: Record<string, (components: Foreign[], argument?: string) => Foreign[]> = {
  not: (components, selector) => components.filter(component => !is(component, selector)),
  first: components => components.slice(0, 1),
  last: components => components.slice(-1),
  focusable: components => components.filter(component => component.isFocusable?.()),
  canfocus: components => components.filter(component => component.isFocusable?.()),
  scrollable: components => components.filter(component => component.getScrollable?.()),
  visible: (components, deep) => components.filter(component => component.isVisible(deep === 'true')),
  'nth-child'(components, formula = '') {
    const text = { odd: '2n+1', even: '2n' }[formula] ?? formula.replaceAll(' ', '')
    const [, factor, offset = '0'] = /^(?:(\d*)n)?\+?(-?\d+)?$/.exec(text) ?? []
    const step = factor === undefined ? 0 : Number(factor || 1)
    return components.filter((_, index) => {
      const distance = index + 1 - Number(offset)
      return step ? distance >= 0 && distance % step === 0 : distance === 0
    })
  },
}

/** The components that match: among all of them, below a container, or within an array. */
function query(selector?: string, root?: Foreign): Foreign[] {
  const found = parseSelector(selector || '*').flatMap(([first, ...rest]) => {
    const pool = root?.isMixedCollection ? root.items : (root ?? ComponentManager.getAll())
    const isList = Array.isArray(pool)
    const start = isList && first.combinator === ' ' ? narrow(pool, first.tests) : follow(isList ? pool : [pool], first)
    return rest.reduce(follow, start)
  })
  return [...new Set(found)]
}

function follow(components: Foreign[], { combinator, tests }: Step): Foreign[] {
  const related = (component: Foreign): Foreign[] =>
    combinator === '^' ? ancestorsOf(component) : (component.getRefItems?.(combinator === ' ') ?? [])
  return narrow([...new Set(components.flatMap(related))], tests)
}

function narrow(components: Foreign[], tests: Test[]): Foreign[] {
  return tests.reduce((left, test) => {
    if (test.kind !== 'pseudo') return left.filter(component => passes(component, test))
    if (!pseudos[test.name]) throw new Error(`Unknown ComponentQuery pseudo class ":${test.name}"`)
    return pseudos[test.name](left, test.argument)
  }, components)
}

export function ancestorsOf(component: Foreign): Foreign[] {
  const ancestors = []
  for (let owner = component.getRefOwner?.(); owner; owner = owner.getRefOwner?.()) ancestors.push(owner)
  return ancestors
}

/** Whether a component matches. With `root`, the whole path has to lie within that component. */
function is(component: Foreign, selector?: string, root?: Foreign): boolean {
  return !selector || parseSelector(selector).some(path => endsPath(component, path, path.length - 1, root))
}

function endsPath(component: Foreign, path: Step[], at: number, root: Foreign): boolean {
  const { combinator, tests } = path[at]
  if (!narrow([component], tests).length) return false
  if (at === 0) return !root || combinator !== '>' || component.getRefOwner?.() === root
  if (combinator === '^') return component.getRefItems(true).some((item: Foreign) => endsPath(item, path, at - 1, root))
  const ancestors = component === root ? [] : ancestorsOf(component)
  const reach = combinator === '>' ? 1 : ancestors.indexOf(root) + 1 || ancestors.length
  return ancestors.slice(0, reach).some(owner => endsPath(owner, path, at - 1, root))
}

function visit(order: 'before' | 'after', selector: string, root: Foreign, fn: Callback, scope?: unknown): boolean {
  const self = (): boolean => !is(root, selector) || fn.call(scope ?? root, root) !== false
  const children = (): boolean =>
    (root.getRefItems?.() ?? []).every((child: Foreign) => visit(order, selector, child, fn, scope))
  return order === 'before' ? self() && children() : children() && self()
}

export const ComponentQuery = {
  pseudos,
  query,
  is,
  first: (selector: string, root?: Foreign): Foreign => query(selector, root)[0] ?? null,
  visitPreOrder: visit.bind(null, 'before'),
  visitPostOrder: visit.bind(null, 'after'),
}
