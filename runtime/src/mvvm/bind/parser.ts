// Parses bind strings: text with expressions in braces, such as `Total: {price * count:number("0.00")}`.

export type Expression =
  | { kind: 'literal'; value: unknown }
  | { kind: 'path'; path: string }
  | { kind: 'global'; path: string }
  | { kind: 'array'; items: Expression[] }
  | { kind: 'unary'; operator: string; operand: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression }
  | { kind: 'conditional'; test: Expression; then: Expression; otherwise: Expression }
  | { kind: 'format'; name: string; operand: Expression; args: Expression[] }

export type Part = string | Expression

export class BindSyntaxError extends Error {}

const MAX_DEPTH = 200
const TIGHTEST = 7
const PRECEDENCE = new Map(
  [['?'], ['||'], ['&&'], ['===', '!==', '==', '!=', '<=', '>=', '<', '>'], ['+', '-'], ['*', '/', '%'], [':']].flatMap(
    (operators, index) => operators.map(operator => [operator, index + 1] as const),
  ),
)
const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
])
const NAME = /^[\p{L}_$]/u
const TOKEN =
  /\s*([\p{L}_$][\p{L}\d_$]*(?:\.[\p{L}\d_$]+)*|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[=!]==?|[<>]=?|&&|\|\||\S)/isuy

export function parseBindString(text: string): Part[] {
  const parts: Part[] = []
  let literal = ''
  let at = 0
  while (at < text.length) {
    if (text[at] === '\\' && text[at + 1] === '{') {
      literal += '{'
      at += 2
    } else if (text[at] === '{') {
      const parser = new Parser(text, at + 1)
      if (literal) parts.push(literal)
      literal = ''
      parts.push(parser.expression(0))
      at = parser.close()
    } else literal += text[at++]
  }
  if (literal) parts.push(literal)
  return parts
}

class Parser {
  private token = ''
  private depth = 0
  /** Between `?` and `:`, a colon ends the branch rather than starting a formatter. */
  private inBranch = false
  private readonly text: string
  private at: number

  constructor(text: string, at: number) {
    this.text = text
    this.at = at
    this.advance()
  }

  /** Checks for the closing brace, and returns the position after it. */
  close(): number {
    if (this.token !== '}') this.fail('"}"')
    return this.at
  }

  expression(floor: number): Expression {
    const outer = this.depth
    this.descend()
    let left = this.operand()
    for (;;) {
      const operator = this.token
      const precedence = operator === ':' && this.inBranch ? 0 : (PRECEDENCE.get(operator) ?? 0)
      if (precedence <= floor) break
      // A chain of operators nests the tree as brackets do.
      this.descend()
      this.advance()
      if (operator === ':') left = this.format(left)
      else if (operator === '?') left = this.conditional(left)
      else left = { kind: 'binary', operator, left, right: this.expression(precedence) }
    }
    this.depth = outer
    return left
  }

  private operand(): Expression {
    const token = this.token
    if (NAME.test(token)) {
      this.advance()
      return KEYWORDS.has(token) ? { kind: 'literal', value: KEYWORDS.get(token) } : { kind: 'path', path: token }
    }
    if (/^\.?\d/.test(token)) return { kind: 'literal', value: Number(this.advance()) }
    if (/^["']./s.test(token)) return { kind: 'literal', value: this.advance().slice(1, -1).replace(/\\(.)/gs, '$1') }
    if (this.accept('@')) return { kind: 'global', path: this.name() }
    if (this.accept('[')) return { kind: 'array', items: this.list(']') }
    if (this.accept('(')) return this.enclosed(false, ')')
    if (token !== '!' && token !== '-' && token !== '+') this.fail('a value')
    return { kind: 'unary', operator: this.advance(), operand: this.expression(TIGHTEST) }
  }

  private conditional(test: Expression): Expression {
    return { kind: 'conditional', test, then: this.enclosed(true, ':'), otherwise: this.expression(0) }
  }

  private format(operand: Expression): Expression {
    return { kind: 'format', operand, name: this.name(), args: this.accept('(') ? this.list(')') : [] }
  }

  private list(end: string): Expression[] {
    const items: Expression[] = []
    while (!this.accept(end)) {
      if (items.length) this.expect(',')
      items.push(this.enclosed(false))
    }
    return items
  }

  private enclosed(inBranch: boolean, end?: string): Expression {
    const outer = this.inBranch
    this.inBranch = inBranch
    const inner = this.expression(0)
    this.inBranch = outer
    if (end) this.expect(end)
    return inner
  }

  private name(): string {
    if (!NAME.test(this.token)) this.fail('a name')
    return this.advance()
  }

  private descend(): void {
    if (++this.depth > MAX_DEPTH) throw new BindSyntaxError(`A bind expression is more than ${MAX_DEPTH} levels deep`)
  }

  private accept(token: string): boolean {
    return this.token === token && Boolean(this.advance())
  }

  private expect(token: string): void {
    if (!this.accept(token)) this.fail(`"${token}"`)
  }

  private advance(): string {
    const current = this.token
    TOKEN.lastIndex = this.at
    const match = TOKEN.exec(this.text)
    this.token = match?.[1] ?? ''
    this.at = match ? TOKEN.lastIndex : this.text.length
    return current
  }

  private fail(expected: string): never {
    const found = this.token ? `"${this.token}"` : 'the end'
    throw new BindSyntaxError(`Expected ${expected} but found ${found} in the bind string "${this.text}"`)
  }
}
