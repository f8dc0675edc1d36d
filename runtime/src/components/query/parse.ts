// The grammar of component selectors, such as `form > textfield[name=city]:not([hidden]), #ok`.

export type Test =
  | { kind: 'xtype'; xtype: string; shallow: boolean }
  | { kind: 'id'; id: string }
  | { kind: 'reference'; name: string }
  | { kind: 'attribute'; name: string; prefix: string; operator?: string; value?: string }
  | { kind: 'member'; expression: string }
  | { kind: 'pseudo'; name: string; argument?: string }

export interface Step {
  /** How this step's components relate to the previous step's: descendants, children or ancestors. */
  combinator: ' ' | '>' | '^'
  tests: Test[]
}

/** The alternatives between the commas, each a path of steps. */
export type Selector = Step[][]

const TESTS: [RegExp, (...groups: string[]) => Test | undefined][] = [
  [/^\*/, () => undefined],
  [/^#((?:\\.|[\w$-])+)/, id => ({ kind: 'id', id: unescape(id) })],
  [/^@([\w$-]+)/, name => ({ kind: 'reference', name })],
  [
    /^\.?((?:\\.|[\w$-])+)(?:\((true|false)\))?/,
    (xtype, shallow) => ({ kind: 'xtype', xtype: unescape(xtype), shallow: shallow === 'true' }),
  ],
  [
    /^\[\s*([@?]?)((?:[\w-]|\$(?!=))+)\s*(?:([~^$*/!%|]?=)=?\s*(?:"([^"]*)"|'([^']*)'|((?:\\.|[^\]\\])*?)))?\s*\]/,
    (prefix, name, operator, double, single, bare) => ({
      kind: 'attribute',
      prefix,
      name,
      operator,
      value: (double ?? single ?? bare)?.replace(/\\([[\],])/g, '$1'),
    }),
  ],
  [/^\{([^}]+)\}/, expression => ({ kind: 'member', expression })],
  [/^:([\w-]+)(?:\(((?:[^()]|\([^()]*\))*)\))?/, (name, argument) => ({ kind: 'pseudo', name, argument })],
]

const parsed = new Map<string, Selector>()
const CACHE_SIZE = 1000

export function parseSelector(text: string): Selector {
  if (parsed.size > CACHE_SIZE) parsed.clear()
  if (!parsed.has(text)) parsed.set(text, read(text))
  return parsed.get(text)!
}

function read(text: string): Selector {
  const selector: Selector = [[{ combinator: ' ', tests: [] }]]
  let rest = text.trim()
  let atStart = true
  while (rest) {
    const path = selector.at(-1)!
    const separator = /^\s*([>^,])\s*|^\s+/.exec(rest)
    if (separator) {
      const symbol = separator[1] ?? ' '
      if (symbol === ',') selector.push([{ combinator: ' ', tests: [] }])
      else path.splice(atStart ? 0 : path.length, 1, { combinator: symbol as Step['combinator'], tests: [] })
      atStart = symbol === ','
      rest = rest.slice(separator[0].length)
      continue
    }
    const rule = TESTS.find(([pattern]) => pattern.test(rest))
    if (!rule) throw new Error(`Invalid ComponentQuery selector: "${text}"`)
    const [whole, ...groups] = rule[0].exec(rest)!
    const test = rule[1](...groups)
    if (test) path.at(-1)!.tests.push(test)
    atStart = false
    rest = rest.slice(whole.length)
  }
  return selector
}

function unescape(text: string): string {
  return text.replace(/\\(.)/g, '$1')
}
